//! Imports point one way: between the rooms in the table of `docs/architecture.md`, and between files.

mod common;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use common::repository;

/// A module's path from the crate's root.
type Module = Vec<String>;

/// The code of every module, without its tests and comments.
fn modules(folder: &Path, parent: &Module, found: &mut BTreeMap<Module, String>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let module =
            if name == "mod" { parent.clone() } else { [parent.clone(), vec![name.into()]].concat() };
        if name.ends_with("tests") || ["lib", "main", "released"].contains(&name) {
            continue;
        } else if path.is_dir() {
            modules(&path, &module, found);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = std::fs::read_to_string(&path).unwrap();
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
            found.insert(
                module,
                code.filter(|line| !line.trim().starts_with("//")).collect::<Vec<_>>().join("\n"),
            );
        }
    }
}

/// Every path in a tree such as `a::{b, c::{d, e}}`.
fn expand(tree: &str) -> Vec<String> {
    let Some(close) = tree.find('}') else { return vec![tree.split_whitespace().collect()] };
    let open = tree[..close].rfind('{').unwrap();
    let start = tree[..open].rfind(['{', ',']).map_or(0, |at| at + 1);
    let items = tree[open + 1..close].split(',').filter(|item| !item.trim().is_empty());
    let items: Vec<String> = items.map(|item| format!("{}{}", &tree[start..open], item.trim())).collect();
    let flatter = format!("{}{}{}", &tree[..start], items.join(","), &tree[close + 1..]);
    expand(&flatter).iter().flat_map(|paths| paths.split(',').map(String::from)).collect()
}

/// The paths from the crate's root that a module uses, or with `exported` those that it passes on.
fn uses(module: &Module, code: &str, exported: bool) -> Vec<Module> {
    let statements = code.split(';').filter_map(|statement| {
        let last_attribute = statement.rsplit("]\n").next()?.trim_start();
        let (visibility, tree) = last_attribute.split_once("use ")?;
        let wanted: &[&str] = if exported { &["pub ", "pub(crate) ", "pub(super) "] } else { &[""] };
        // A message may hold "; use" too.
        let is_code = tree.contains("::") && !tree.contains('"');
        (is_code && wanted.contains(&visibility)).then_some(tree)
    });
    let absolute = |path: String| {
        path.split("::").fold(module.clone(), |mut at, word| {
            match word {
                "crate" => at.clear(),
                "super" => _ = at.pop(),
                "self" => {}
                _ => at.push(word.into()),
            }
            at
        })
    };
    statements.flat_map(expand).map(absolute).collect()
}

/// The module that defines the item at `path`.
fn home(path: &Module, all: &BTreeMap<Module, String>) -> Option<Module> {
    let depth = (1..=path.len()).rev().find(|&depth| all.contains_key(&path[..depth]))?;
    let module = path[..depth].to_vec();
    let passed_on =
        uses(&module, &all[&module], true).into_iter().find(|used| used.last() == path.get(depth));
    passed_on.map_or(Some(module), |origin| home(&origin, all))
}

fn imports() -> BTreeMap<Module, BTreeSet<Module>> {
    let mut all = BTreeMap::new();
    modules(&repository("src"), &Vec::new(), &mut all);
    let imports_of = |(module, code): (&Module, &String)| {
        let mut used: BTreeSet<Module> =
            uses(module, code, false).iter().filter_map(|path| home(path, &all)).collect();
        // A parent needs no `use` to call its children.
        let calls = |child: &str| {
            code.lines().any(|line| !line.contains("use ") && line.contains(&format!(" {child}::")))
        };
        let children = all
            .keys()
            .filter(|other| other.split_last().is_some_and(|(name, parent)| parent == module && calls(name)));
        used.extend(children.cloned());
        used.remove(module);
        (module.clone(), used)
    };
    all.iter().map(imports_of).collect()
}

#[test]
fn no_files_import_each_other() {
    let mut imports = imports();
    assert!(imports.values().map(BTreeSet::len).sum::<usize>() > 500);
    // Whatever cannot be peeled off from either end lies on a circle.
    loop {
        let before = imports.clone();
        imports.retain(|module, used| {
            used.iter().any(|other| before.contains_key(other))
                && before.values().any(|used| used.contains(module))
        });
        if imports.len() == before.len() {
            break;
        }
    }
    assert_eq!(imports.keys().map(|module| module.join("/")).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn a_room_imports_only_from_those_above_it_and_no_generator_from_another() {
    let manual = std::fs::read_to_string(repository("docs/architecture.md")).unwrap();
    let first_cells = manual.lines().filter_map(|line| line.strip_prefix("| `")?.split(" | ").next());
    let rooms: Vec<&str> =
        first_cells.flat_map(|cell| cell.split(", ")).map(|room| room.trim_matches(['`', '/'])).collect();
    let floor = |module: &Module| {
        rooms
            .iter()
            .position(|room| *room == module[0])
            .unwrap_or_else(|| panic!("{} is not in the table", module[0]))
    };
    let generator = |module: &Module| {
        let is_one = module[0] == "generate"
            && module.len() > 1
            && repository("src/generate").join(&module[1]).join("presets.json").is_file();
        is_one.then(|| module[1].clone())
    };
    for (module, used) in &imports() {
        for other in used {
            assert!(floor(other) <= floor(module), "{module:?} imports {other:?}");
            let generators = generator(module).zip(generator(other));
            assert!(generators.is_none_or(|(own, other)| own == other), "{module:?} imports {other:?}");
        }
    }
}
