// Node reads the portable copy only when this is called, and yet a bundler sees it and takes it along.
// An ES module cannot do both. The build writes sections.cjs.
module.exports = () => require('./sections.cjs');
