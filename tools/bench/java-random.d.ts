declare module 'java-random' {
  const JavaRandom: new (seed: number) => object;
  export default JavaRandom;
}
