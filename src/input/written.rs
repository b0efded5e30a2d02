//! The JSON Schema of a value that is written in a notation of its own.

/// Gives a type a schema with this `format`, which is that of text unless other JSON types are listed.
macro_rules! schema_of {
    ($name:ident, $format:literal) => {
        schema_of!($name, $format, "string");
    };
    ($name:ident, $format:literal, $types:tt) => {
        impl schemars::JsonSchema for $name {
            fn schema_name() -> std::borrow::Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                schemars::json_schema!({ "type": $types, "format": $format })
            }
        }
    };
}

pub(crate) use schema_of;
