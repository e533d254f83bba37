import { Decompress } from 'fzstd';
import { Parser } from 'tar';
import { decompress } from '../http/body.ts';
import { MAX_PAGE_BYTES, tooLarge } from '../limits.ts';
import { type Member, zipMembers } from './zip.ts';

export interface Unpacked {
  bytes: Buffer;
  /** The file that was taken from a zip or tar. */
  member?: string;
  /** What the bytes were packed in. */
  archive?: 'gz' | 'zip' | 'tar' | 'conda';
}

/** What macOS adds to an archive. */
const CLUTTER = /(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store$)/;
const WORKBOOK_PART = /^(?:xl\/workbook\.\w+|content\.xml)$/;

/** A conda package is a zip around a tar of its files. */
const CONDA_PAYLOAD = /^pkg-.+\.tar\.zst$/;

const isZip = (bytes: Buffer): boolean => /^504b0(?:304|506)/.test(bytes.toString('hex', 0, 4));

function tarMembers(bytes: Buffer): Member[] {
  const members: Member[] = [];
  let failure: Error | undefined;
  const parser = new Parser({
    strict: true,
    onReadEntry(entry): void {
      const chunks: Buffer[] = [];
      entry.on('data', (chunk) => chunks.push(chunk));
      if (entry.type === 'File')
        members.push({ name: entry.path, size: entry.size, read: async () => Buffer.concat(chunks) });
    },
  });
  parser.on('error', (error) => (failure ??= error)).end(bytes);
  if (failure) throw new Error(`The tar file is damaged or cut short (${failure.message}).`);
  return members;
}

/** By its path, or by the end of its path, since the top folder's name often holds a date. */
function choose(members: Member[], wanted: string | undefined): Member {
  const files = members.filter(({ name }) => !CLUTTER.test(name));
  const exact = files.filter(({ name }) => name === wanted);
  const [member, rival] =
    exact.length > 0 ? exact : files.filter(({ name }) => !wanted || name.endsWith(`/${wanted}`));
  if (member && !rival) return member;
  const problem = wanted ? `has ${member ? 'more than one' : 'no'} ${wanted}` : `has ${files.length} files`;
  const names = files
    .slice(0, 30)
    .map(({ name }) => name)
    .join(', ');
  throw new Error(
    `The archive ${problem}. Name one with \`member\` in the source, or with --member: ${names}.`,
  );
}

/** Unpacks each part, so that the size which the workbook's reader relies on is true. */
async function checkWorkbook(parts: Member[]): Promise<void> {
  if (parts.reduce((sum, { size }) => sum + size, 0) > MAX_PAGE_BYTES)
    throw tooLarge('The workbook, unpacked,');
  for (const part of parts) await part.read();
}

const isWorkbookZip = (members: Member[]): boolean =>
  members.some(({ name }) => WORKBOOK_PART.test(name)) &&
  members.some(({ name }) => name === '[Content_Types].xml' || name === 'mimetype');

function unzstd(packed: Buffer): Buffer {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Decompress((chunk) => {
    size += chunk.length;
    if (size > MAX_PAGE_BYTES) throw tooLarge('The conda package, unpacked,');
    chunks.push(chunk.slice());
  });
  stream.push(packed, true);
  return Buffer.concat(chunks);
}

/** The bytes without their gzip, and their files if they are an archive. */
async function open(packed: Buffer): Promise<Unpacked & { members?: Member[] }> {
  const isGzip = packed.toString('hex', 0, 3) === '1f8b08';
  const bytes = isGzip ? decompress(packed, 'gzip', MAX_PAGE_BYTES) : packed;
  if (/^ustar(?:\0| {2}\0)/.test(bytes.toString('latin1', 257, 265)))
    return { bytes, archive: 'tar', members: tarMembers(bytes) };
  if (!isZip(bytes)) return { bytes, archive: isGzip ? 'gz' : undefined };
  const members = await zipMembers(bytes);
  const payload = members.find(({ name }) => CONDA_PAYLOAD.test(name));
  if (payload) return { bytes, archive: 'conda', members: tarMembers(unzstd(await payload.read())) };
  return { bytes, archive: 'zip', members };
}

/** The file inside a gz, zip, tar or conda package. Any other bytes, and a workbook, stay as they are. */
export async function unpack(packed: Buffer, wanted?: string): Promise<Unpacked> {
  const { bytes, archive, members } = await open(packed);
  if (!members) return { bytes, archive };
  if (archive === 'zip' && !wanted && isWorkbookZip(members)) {
    await checkWorkbook(members);
    return { bytes, archive: bytes === packed ? undefined : 'gz' };
  }
  const member = choose(members, wanted);
  const inner = await member.read();
  if (isZip(inner)) await checkWorkbook(await zipMembers(inner));
  return { bytes: inner, member: member.name, archive };
}

/** The files of an archive whose paths match, in the order of their paths. */
export async function unpackMatching(
  packed: Buffer,
  pattern: RegExp,
): Promise<Pick<Unpacked, 'archive'> & { members: { path: string; bytes: Buffer }[] }> {
  const { archive, members } = await open(packed);
  if (!members) throw new Error('This is no zip, tar or conda package, so `keep.files` finds nothing in it.');
  const chosen = members
    .filter(({ name }) => !CLUTTER.test(name) && name.search(pattern) >= 0)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  if (chosen.length === 0)
    throw new Error(`The archive has no file that matches ${pattern}. Check \`keep.files\`.`);
  if (chosen.reduce((sum, { size }) => sum + size, 0) > MAX_PAGE_BYTES)
    throw tooLarge('What `keep.files` matches');
  const read = chosen.map(async (member) => ({ path: member.name, bytes: await member.read() }));
  return { archive, members: await Promise.all(read) };
}
