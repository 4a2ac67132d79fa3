// A delivery is mostly photographs. This copies its XML members, still compressed, into a zip of their own.
const [END, LISTED] = [0x06054b50, 0x02014b50];
const TOO_BIG = 0xffffffff;

const view = async (file, from, to) => new DataView(await file.slice(from, to).arrayBuffer());

// Null for a zip that cannot be read so: a damaged one, or one of over 4 GB or 65,534 files.
export async function onlyXml(file) {
  const tail = await view(file, Math.max(file.size - 65557, 0), file.size);
  let end = tail.byteLength - 22;
  while (end >= 0 && tail.getUint32(end, true) !== END) end -= 1;
  if (end < 0 || tail.getUint16(end + 10, true) === 0xffff || tail.getUint32(end + 16, true) === TOO_BIG) return null;
  const start = tail.getUint32(end + 16, true);
  const list = await view(file, start, start + tail.getUint32(end + 12, true));
  const [members, records] = [[], []];
  let offset = 0;
  for (let at = 0, next; at + 46 <= list.byteLength; at = next) {
    if (list.getUint32(at, true) !== LISTED) return null;
    const [name, extra, comment] = [28, 30, 32].map((field) => list.getUint16(at + field, true));
    next = at + 46 + name + extra + comment;
    if (!/\.xml$/i.test(new TextDecoder("latin1").decode(list.buffer.slice(at + 46, at + 46 + name)))) continue;
    const [packed, from] = [20, 42].map((field) => list.getUint32(at + field, true));
    if (packed === TOO_BIG || from === TOO_BIG) return null;
    const head = await view(file, from, from + 30);
    const length = 30 + head.getUint16(26, true) + head.getUint16(28, true) + packed;
    const record = new DataView(list.buffer.slice(at, next));
    record.setUint32(42, offset, true);
    members.push(file.slice(from, from + length));
    records.push(record);
    offset += length;
  }
  const last = new DataView(new ArrayBuffer(22));
  last.setUint32(0, END, true);
  for (const field of [8, 10]) last.setUint16(field, records.length, true);
  last.setUint32(12, records.reduce((sum, record) => sum + record.byteLength, 0), true);
  last.setUint32(16, offset, true);
  return new File([...members, ...records, last], file.name);
}
