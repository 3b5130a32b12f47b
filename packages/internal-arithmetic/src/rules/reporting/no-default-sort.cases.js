export const valid = ['ints.sort(Integer.compare);', 'i32.sort(); singles.sort(); i64.sort();', '[text].sort();'];

export const reported = [
  ['ints.sort();', 'sorts them as text', 'ints.sort(Integer.compare);'],
  ['longs.toSorted();', 'sorts them as text', 'longs.toSorted(Long.compare);'],
  ['[n].sort();', 'sorts them as text', '[n].sort(Double.compare);'],
  ['[price].sort();', 'sorts them as text', '[price].sort((a, b) => a.compareTo(b));'],
  ['u8.sort();', 'sorts them as unsigned', 'u8.sort((a, b) => asByte(a) - asByte(b));'],
];
