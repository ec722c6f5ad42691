// The build turns an imported MATLAB file into its text.
declare module '*.m' {
  const source: string;
  export default source;
}
