export {
  jdk17DoubleToString as doubleToString,
  jdk17FloatToString as floatToString,
} from '@java-numerics/java-lang/internal';
