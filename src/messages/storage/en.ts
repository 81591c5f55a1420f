export const en = {
  blocked:
    'This browser does not let the page save. Your work stays until you leave, so copy what you want to keep.',
  full: 'The browser’s storage is full, so your latest change is not saved. Copy it before you leave. What was saved before is unharmed.',
  corrupt:
    'What was saved here cannot be read, so you see the original. The damaged copy has not been deleted.',
  newer:
    'What was saved here comes from a newer version of the course, so you see the original. It has not been deleted.',
};
