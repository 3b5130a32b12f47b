import { parseOperation } from '@java-numerics/internal-jdk/calls';
import { expect, test } from 'vitest';
import { parseInputsFile } from './inputs-file.js';

function inputsOf(signature, text) {
  const operation = parseOperation(signature);
  return parseInputsFile(text, 'in.txt', [operation]).get(operation);
}

test.each([
  ['A.f(String):int', 'f\t"Ruë 😀"', ['"Ru\\u00eb \\ud83d\\ude00"']],
  ['A.f(char,float):int', 'A.f\t"é"\t0.1', ['char:"\\u00e9"', 'float:3dcccccd']],
  ['p.A#f(Enum<p.Tier>,BigDecimal):void', 'f\tGOLD\t1.50', ['enum:p.Tier.GOLD', 'BigDecimal:150e-2']],
  ['p.A.new(int[],String[]):p.A', 'new\t[1, 2]\t["a,]", null]', ['int[]:1,2', 'String[]:"a\\u002c]",null']],
  ['A.f(int[][]):int', 'f\t[[1], []]', ['List:2 int[]:1 int[]:']],
  ['A.f(Map<String,Long>):int', 'f\t["b c"=2, "a"=1]', ['Map:2 "a" Long:1 "b\\u0020c" Long:2']],
  ['A.f(Optional<Integer>,Set<Long>):int', 'f\t5\t[]', ['Integer:5', 'Set:0']],
])('%s takes %s', (signature, line, args) => {
  expect(inputsOf(signature, line)).toEqual([{ args, reason: 'given input' }]);
});

test.each([
  ['A.f(int):int', '\nf\t1.5', "in.txt:2: f(int): '1.5' is no int"],
  ['A.f(int):int', 'f\t[1]', "'[1]' is no int"],
  ['A.f(.B):int', 'f\t$1', "'$1' is no .B"],
  ['A.f(Map<String,Long>):int', 'f\t["a"]', 'expected key=value'],
  ['A.f(int):int', 'f 1', 'put a tab after its name'],
])('%s refuses %j', (signature, text, message) => {
  expect(() => inputsOf(signature, text)).toThrow(message);
});
