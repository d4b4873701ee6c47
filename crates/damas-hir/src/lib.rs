//! Items, scopes, fixity, lowering and source maps.
