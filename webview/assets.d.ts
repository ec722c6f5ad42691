// The build gathers imported style sheets into one for each view.
declare module '*.css';
