/** Takes the place of the native socket that noble constructs, until `hci/internals.ts` attaches the real one. */
module.exports = class DetachedSocket {};
