use super::Field;
use crate::generate::GENERATORS;

#[test]
fn a_flag_that_generators_share_is_a_switch_in_all_or_in_none() {
    // `render` has to parse its flags before it knows the generator.
    let fields: Vec<Field> = GENERATORS.iter().flat_map(Field::of).collect();
    for field in &fields {
        assert!(
            fields.iter().all(|other| other.name != field.name || other.is("boolean") == field.is("boolean")),
            "{}",
            field.name
        );
    }
}
