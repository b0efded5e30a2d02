//! Imports point one way: between the modules in the table of `docs/architecture.md`, and between files.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::common::repository;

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

/// The visibility and the tree of a `use` statement.
fn as_use(statement: &str) -> Option<(&str, &str)> {
    let after_attributes = statement.rsplit("]\n").next()?.trim_start();
    let (visibility, tree) = after_attributes.split_once("use ")?;
    // A message may hold "; use" too.
    let is_code = tree.contains("::") && !tree.contains('"');
    (is_code && ["", "pub ", "pub(crate) ", "pub(super) "].contains(&visibility))
        .then_some((visibility, tree))
}

/// A path as it is written in `module`, from the crate's root.
fn absolute(module: &Module, path: &str) -> Module {
    path.split("::").fold(module.clone(), |mut at, word| {
        match word {
            "crate" => at.clear(),
            "super" => _ = at.pop(),
            "self" => {}
            _ => at.push(word.into()),
        }
        at
    })
}

/// The paths in a module's `use` statements: its imports, or with `exported` its re-exports.
fn uses(module: &Module, code: &str, exported: bool) -> Vec<Module> {
    let statements = code.split(';').filter_map(as_use);
    let trees = statements.filter(|(visibility, _)| visibility.is_empty() != exported).map(|(_, tree)| tree);
    trees.flat_map(expand).map(|path| absolute(module, &path)).collect()
}

/// The paths that are written out in expressions and types, such as `super::sheet::plan`.
fn inline_paths(module: &Module, code: &str) -> Vec<Module> {
    let statements = code.split(';').filter(|statement| as_use(statement).is_none());
    let code = statements.collect::<String>().replace("pub(in crate::", "");
    let tokens = code.split(|c: char| !c.is_alphanumeric() && c != '_' && c != ':');
    let paths = tokens.map(|token| token.trim_matches(':')).filter(|token| token.contains("::"));
    paths.map(|path| absolute(module, path)).collect()
}

/// The module that defines the item at `path`.
fn home(path: &Module, all: &BTreeMap<Module, String>) -> Option<Module> {
    let depth = (1..=path.len()).rev().find(|&depth| all.contains_key(&path[..depth]))?;
    let module = path[..depth].to_vec();
    let re_export =
        uses(&module, &all[&module], true).into_iter().find(|used| used.last() == path.get(depth));
    re_export.map_or(Some(module), |origin| home(&origin, all))
}

fn imports_among(all: &BTreeMap<Module, String>) -> BTreeMap<Module, BTreeSet<Module>> {
    let imports_of = |(module, code): (&Module, &String)| {
        let paths = [uses(module, code, false), inline_paths(module, code)].concat();
        let homes = paths.iter().filter_map(|path| home(path, all));
        (module.clone(), homes.filter(|home| home != module).collect())
    };
    all.iter().map(imports_of).collect()
}

fn imports() -> BTreeMap<Module, BTreeSet<Module>> {
    let mut all = BTreeMap::new();
    modules(&repository("src"), &Vec::new(), &mut all);
    imports_among(&all)
}

/// The modules that import themselves, through any number of others.
fn on_cycles(imports: BTreeMap<Module, BTreeSet<Module>>) -> Vec<String> {
    let reaches_itself = |start: &&Module| {
        let mut reached = BTreeSet::new();
        let mut pending = Vec::from_iter(&imports[*start]);
        while let Some(module) = pending.pop() {
            if reached.insert(module) {
                pending.extend(&imports[module]);
            }
        }
        reached.contains(start)
    };
    imports.keys().filter(reaches_itself).map(|module| module.join("/")).collect()
}

#[test]
fn a_cycle_is_found_through_a_use_and_an_inline_path() {
    let files = [("a", "use super::{b::B, c};"), ("b", "fn f() { crate::m::a::g() }"), ("c", "")];
    let all = files.map(|(name, code)| (vec!["m".into(), name.into()], code.into())).into();
    assert_eq!(on_cycles(imports_among(&all)), ["m/a", "m/b"]);
}

#[test]
fn no_files_import_each_other() {
    let imports = imports();
    assert!(imports.values().map(BTreeSet::len).sum::<usize>() > 500);
    assert_eq!(on_cycles(imports), [""; 0]);
}

#[test]
fn every_file_of_this_suite_is_one_of_its_modules() {
    let main = include_str!("main.rs");
    for entry in std::fs::read_dir(repository("tests/suite")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let module = name.strip_suffix(".rs").filter(|&module| module != "main");
        assert!(module.is_none_or(|module| main.contains(&format!("mod {module};"))), "{name} is never run");
    }
}

#[test]
fn a_module_imports_only_from_those_above_it_and_no_generator_from_another() {
    let manual = std::fs::read_to_string(repository("docs/architecture.md")).unwrap();
    let first_cells = manual.lines().filter_map(|line| line.strip_prefix("| `")?.split(" | ").next());
    let layers: Vec<&str> =
        first_cells.flat_map(|cell| cell.split(", ")).map(|name| name.trim_matches(['`', '/'])).collect();
    let layer = |module: &Module| {
        layers
            .iter()
            .position(|name| *name == module[0])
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
            assert!(layer(other) <= layer(module), "{module:?} imports {other:?}");
            let generators = generator(module).zip(generator(other));
            assert!(generators.is_none_or(|(own, other)| own == other), "{module:?} imports {other:?}");
        }
    }
}
