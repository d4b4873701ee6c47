//! Types, inference, modules and match checking.
