/** Takes files that are dropped anywhere. Listen on the way down, since an editor would paste a dropped file's text. */
export const dropping =
  (receive: (files: File[]) => void) =>
  (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'drop') receive([...event.dataTransfer.files]);
  };
