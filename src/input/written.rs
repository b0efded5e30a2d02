//! The JSON form and the schema of a value that is written in a notation of its own.

/// Gives a type a schema with this `format`, which is that of text unless other JSON types are listed.
macro_rules! schema_of {
    ($name:ident, $format:literal) => {
        $crate::input::written::schema_of!($name, $format, "string");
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

/// Gives a type that keeps the `text` it was read from its JSON form.
macro_rules! written_as_text {
    ($name:ident, $format:literal) => {
        impl From<$name> for String {
            fn from(value: $name) -> Self {
                value.text
            }
        }

        $crate::input::written::schema_of!($name, $format);
    };
}

pub(crate) use {schema_of, written_as_text};
