/** Sharp on a projector. */
const SCALE = 3;
/** The largest canvas that phones allow. */
const MAX_PIXELS = 16_000_000;
const MAX_SIDE_LENGTH = 16_384;

export const svgAddress = (svg: string): string =>
  `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;

/** Undefined if the picture cannot be drawn at a size that can be read. */
export async function pngOf(svg: string): Promise<Blob | undefined> {
  const image = new Image();
  image.src = svgAddress(svg);
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(
    SCALE,
    Math.sqrt(MAX_PIXELS / (width * height)),
    MAX_SIDE_LENGTH / Math.max(width, height),
  );
  if (scale < 0.6) return undefined;
  const canvas = document.createElement('canvas');
  canvas.width = width * scale;
  canvas.height = height * scale;
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob ?? undefined), 'image/png'));
}
