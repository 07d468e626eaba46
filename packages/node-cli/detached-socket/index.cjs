/** Takes the place of the native socket that noble constructs, for which `hci/internals.ts` has no use. */
module.exports = class DetachedSocket {};
