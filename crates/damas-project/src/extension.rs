//! Syntax beyond SML '97. The parser always knows it; a file's project decides what is allowed.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Extension {
    OrPatterns,
    VectorLiterals,
    WhereStructure,
    SignatureWithtype,
    /// Signatures and functors declared inside `local` or a structure.
    NestedModules,
    /// A sharing constraint between types that are fixed, and already the same.
    SharingOfEqualTypes,
    DoDeclarations,
    OptionalBar,
    OptionalSemicolon,
    RecordPunning,
    LineComments,
    ExtendedLiterals,
    ForeignFunctions,
}

impl Extension {
    /// What the extension allows, as the subject of a sentence.
    pub fn description(self) -> &'static str {
        match self {
            Extension::OrPatterns => "an or-pattern",
            Extension::VectorLiterals => "a vector written `#[…]`",
            Extension::WhereStructure => "defining a structure in a signature",
            Extension::SignatureWithtype => "`withtype` in a signature",
            Extension::NestedModules => "a signature or functor below the top level",
            Extension::SharingOfEqualTypes => "sharing a type that is already defined",
            Extension::DoDeclarations => "a `do` declaration",
            Extension::OptionalBar => "a `|` before the first alternative",
            Extension::OptionalSemicolon => "a `;` after the last expression",
            Extension::RecordPunning => "a record field with no `=`",
            Extension::LineComments => "a line comment",
            Extension::ExtendedLiterals => "a number in binary or with underscores",
            Extension::ForeignFunctions => "MLton's foreign function syntax",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Extensions(u32);

impl Extensions {
    pub const NONE: Extensions = Extensions(0);
    pub const SML_NJ: Extensions = Extensions::NONE
        .with(Extension::OrPatterns)
        .with(Extension::VectorLiterals)
        .with(Extension::WhereStructure)
        .with(Extension::SignatureWithtype)
        .with(Extension::NestedModules)
        .with(Extension::SharingOfEqualTypes);

    pub const fn with(self, extension: Extension) -> Extensions {
        Extensions(self.0 | 1 << extension as u32)
    }

    pub const fn contains(self, extension: Extension) -> bool {
        self.0 & 1 << extension as u32 != 0
    }
}
