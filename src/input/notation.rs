//! Macros for option types with a notation of their own, such as `60x50`.

/// Implements `JsonSchema` with the given `format`. The JSON type is `"string"` unless others are listed.
macro_rules! schema_of {
    ($name:ident, $format:literal) => {
        $crate::input::notation::schema_of!($name, $format, "string");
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

/// Implements `Into<String>` and `JsonSchema` for a type that keeps its source in a `text` field.
macro_rules! text_notation {
    ($name:ident, $format:literal) => {
        impl From<$name> for String {
            fn from(value: $name) -> Self {
                value.text
            }
        }

        $crate::input::notation::schema_of!($name, $format);
    };
}

pub(crate) use {schema_of, text_notation};
