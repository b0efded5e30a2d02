//! The `inkgrove` command.

fn main() {}
