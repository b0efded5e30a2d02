//! Parses style sheets into a flat list of the style rules that apply, with a browser's error recovery.

use cssparser::{
    AtRuleParser, CowRcStr, DeclarationParser, Parser, ParserState, QualifiedRuleParser, RuleBodyItemParser,
    RuleBodyParser, StyleSheetParser,
};
use rustc_hash::FxHashMap;
use selectors::parser::ParseRelative;

use super::conditions;
use super::context::CssContext;
use super::declarations::{self, Declaration, PropertyName};
use super::selectors::{Namespaces, SelectorList};
use super::syntax::{Parsed, contains_nocase, invalid, parse_all, rest};

/// The at-rules that cannot change a static drawing's ink.
#[rustfmt::skip]
const HARMLESS_RULES: [&str; 7] = [
    "font-face", "font-feature-values", "font-palette-values", "page", "counter-style", "starting-style",
    "charset",
];
/// Matching recurses through a selector, so one with more components than this is treated as unsupported.
const MAX_COMPONENTS: usize = 256;
/// Each `&` tries every parent selector, so nesting multiplies the work. More combinations are unsupported.
const MAX_COMBINATIONS: usize = 100_000;

/// The declarations that an item gives to its block. A rule gives none: it goes straight into `Sheets`.
type ParsedItem = Parsed<Vec<Declaration>>;

pub(super) struct StyleRule {
    pub selectors: SelectorList,
    pub declarations: Vec<Declaration>,
    /// The ids of the rule's enclosing `@layer`s, outermost first. Ids count up in order of first mention.
    pub layer: Vec<usize>,
}

/// All the style sheets of a file.
#[derive(Default)]
pub(super) struct Sheets {
    pub rules: Vec<StyleRule>,
    /// The body of each `@keyframes` rule, by name.
    pub keyframes: FxHashMap<String, String>,
    /// For each declaration that was skipped, the unsupported selector or at-rule that encloses it.
    pub unsupported: Vec<String>,
    /// Whether a media query or `@supports` was evaluated, so that the rules may depend on the context.
    pub has_conditions: bool,
    /// The id of each layer, keyed by its parent's id and its own name.
    layers: FxHashMap<(Option<usize>, String), usize>,
    namespaces: Namespaces,
}

/// The state that a block passes to the rules nested in it.
#[derive(Clone, Default)]
struct BlockScope {
    selectors: Option<SelectorList>,
    combinations: usize,
    layer: Vec<usize>,
    /// The outermost enclosing selector or at-rule that is unsupported.
    blocked_by: Option<String>,
}

struct SheetParser<'a> {
    sheets: &'a mut Sheets,
    context: &'a CssContext,
    scope: BlockScope,
}

enum AtRule {
    Entered(BlockScope),
    Layers(Vec<String>),
    Keyframes(String),
    Skipped,
}

impl Sheets {
    /// Parses a style sheet, unless its `media` query list is false.
    pub fn add(&mut self, text: &str, media: &str, context: &CssContext) {
        self.has_conditions |= !media.is_empty();
        let applies = parse_all(media, |input| conditions::media(input, context));
        if applies == Some(false) {
            return;
        }
        self.namespaces = Namespaces::default();
        let blocked_by = applies.is_none().then(|| format!("@media {media}"));
        let scope = BlockScope { blocked_by, ..BlockScope::default() };
        let mut parser = SheetParser { sheets: self, context, scope };
        let errors: Vec<&str> = StyleSheetParser::new(&mut Parser::new(text), &mut parser)
            .filter_map(|rule| rule.err().map(|(_, text, _)| text))
            .collect();
        self.unsupported.extend(errors.into_iter().filter(|text| text.contains(':')).map(String::from));
    }

    /// The id path of the layer `name`, which may be dotted, in `outer`. An anonymous layer is always new.
    fn layer(&mut self, outer: &[usize], name: Option<&str>) -> Vec<usize> {
        let mut place = outer.to_vec();
        // The space keeps this from clashing with a real name.
        let unique = format!(" {}", self.layers.len());
        for part in name.unwrap_or(&unique).splitn(MAX_COMPONENTS, '.') {
            let next = self.layers.len();
            place.push(*self.layers.entry((place.last().copied(), part.into())).or_insert(next));
        }
        place
    }
}

/// The declarations of a `style` attribute.
pub(super) fn inline(text: &str, context: &CssContext) -> Vec<Declaration> {
    let mut parser = SheetParser { sheets: &mut Sheets::default(), context, scope: BlockScope::default() };
    RuleBodyParser::new(&mut Parser::new(text), &mut parser).flat_map(or_unknown).collect()
}

/// Keeps a parse error that looks like a declaration as an unknown property, counted if its rule matches.
fn or_unknown<E, Location>(item: Result<Vec<Declaration>, (E, &str, Location)>) -> Vec<Declaration> {
    item.unwrap_or_else(|(_, text, _)| {
        let unknown = |(name, value): (&str, &str)| Declaration {
            name: PropertyName::Unknown(name.trim().into()),
            value: value.trim().trim_end_matches(';').into(),
            is_important: false,
        };
        text.split_once(':').map(unknown).into_iter().collect()
    })
}

impl SheetParser<'_> {
    fn block(&mut self, scope: BlockScope, input: &mut Parser) -> ParsedItem {
        let mut parser = SheetParser { sheets: self.sheets, context: self.context, scope };
        let mut items = RuleBodyParser::new(input, &mut parser);
        // Declarations are added one by one, since a rule nested between two of them ranks between them.
        let mut rules_before = None;
        while let Some(item) = items.next() {
            let SheetParser { sheets, scope, .. } = &mut *items.parser;
            let declarations = or_unknown(item);
            if let Some(prelude) = &scope.blocked_by {
                sheets.unsupported.extend(declarations.iter().map(|_| prelude.clone()));
            } else if !declarations.is_empty()
                && let Some(selectors) = &scope.selectors
            {
                let is_last = rules_before == Some(sheets.rules.len());
                match sheets.rules.last_mut() {
                    Some(rule) if is_last => rule.declarations.extend(declarations),
                    _ => sheets.rules.push(StyleRule {
                        selectors: selectors.clone(),
                        declarations,
                        layer: scope.layer.clone(),
                    }),
                }
                rules_before = Some(sheets.rules.len());
            }
        }
        Ok(Vec::new())
    }

    fn blocked_scope(&self, prelude: String) -> BlockScope {
        BlockScope { blocked_by: self.scope.blocked_by.clone().or(Some(prelude)), ..self.scope.clone() }
    }
}

impl<'i> DeclarationParser<'i> for SheetParser<'_> {
    type Declaration = Vec<Declaration>;
    type Error = ();

    fn parse_value(&mut self, name: CowRcStr<'i>, input: &mut Parser<'i>, _: &ParserState) -> ParsedItem {
        declarations::read(&name, input)
    }
}

impl<'i> QualifiedRuleParser<'i> for SheetParser<'_> {
    type Prelude = BlockScope;
    type QualifiedRule = Vec<Declaration>;
    type Error = ();

    fn parse_prelude(&mut self, input: &mut Parser<'i>) -> Parsed<BlockScope> {
        let start = input.position();
        let parent = self.scope.selectors.as_ref();
        let relative = if parent.is_some() { ParseRelative::ForNesting } else { ParseRelative::No };
        let list = SelectorList::parse(&self.sheets.namespaces, input, relative).ok();
        let list = list.filter(|list| list.slice().iter().all(|selector| selector.len() <= MAX_COMPONENTS));
        rest(input);
        let text = input.slice_from(start).trim();
        let branches = 1 + text.matches(['&', ',']).count();
        let combinations = self.scope.combinations.max(1).saturating_mul(branches);
        let selectors = match (list, parent) {
            (Some(list), None) => list,
            (Some(list), Some(parent)) if combinations <= MAX_COMBINATIONS => {
                list.replace_parent_selector(parent)
            }
            _ => return Ok(self.blocked_scope(text.into())),
        };
        Ok(BlockScope { selectors: Some(selectors), combinations, ..self.scope.clone() })
    }

    fn parse_block(&mut self, scope: BlockScope, _: &ParserState, input: &mut Parser<'i>) -> ParsedItem {
        self.block(scope, input)
    }
}

impl<'i> AtRuleParser<'i> for SheetParser<'_> {
    type Prelude = AtRule;
    type AtRule = Vec<Declaration>;
    type Error = ();

    fn parse_prelude(&mut self, name: CowRcStr<'i>, input: &mut Parser<'i>) -> Parsed<AtRule> {
        let name = name.to_ascii_lowercase();
        let text = rest(input);
        self.sheets.has_conditions |= matches!(&*name, "media" | "supports");
        let applies = match &*name {
            "media" => parse_all(text, |input| conditions::media(input, self.context)),
            "supports" => parse_all(text, |input| conditions::supports(input, self.context)),
            "layer" => {
                let names = text.split(',').map(str::trim).filter(|name| !name.is_empty());
                return Ok(AtRule::Layers(names.map(String::from).collect()));
            }
            "keyframes" | "-webkit-keyframes" => return Ok(AtRule::Keyframes(text.into())),
            "namespace" => {
                let (prefix, url) = parse_all(text, namespace).map_or_else(invalid, Ok)?;
                self.sheets.namespaces.0.insert(prefix, url.as_str().into());
                Some(false)
            }
            "import" if contains_nocase(text, "font") => Some(false),
            name if name.starts_with('-') || HARMLESS_RULES.contains(&name) => Some(false),
            _ => None,
        };
        Ok(match applies {
            Some(true) => AtRule::Entered(self.scope.clone()),
            Some(false) => AtRule::Skipped,
            None => AtRule::Entered(self.blocked_scope(format!("@{name} {text}"))),
        })
    }

    fn rule_without_block(&mut self, rule: AtRule, _: &ParserState) -> Result<Vec<Declaration>, ()> {
        match rule {
            AtRule::Entered(scope) => self.sheets.unsupported.extend(scope.blocked_by),
            AtRule::Layers(names) => {
                names.iter().for_each(|name| _ = self.sheets.layer(&self.scope.layer, Some(name)))
            }
            AtRule::Keyframes(_) | AtRule::Skipped => {}
        }
        Ok(Vec::new())
    }

    fn parse_block(&mut self, rule: AtRule, _: &ParserState, input: &mut Parser<'i>) -> ParsedItem {
        match rule {
            AtRule::Entered(scope) => return self.block(scope, input),
            AtRule::Layers(names) => {
                let layer = self.sheets.layer(&self.scope.layer, names.first().map(String::as_str));
                return self.block(BlockScope { layer, ..self.scope.clone() }, input);
            }
            AtRule::Keyframes(name) => _ = self.sheets.keyframes.insert(name, rest(input).into()),
            AtRule::Skipped => _ = rest(input),
        }
        Ok(Vec::new())
    }
}

impl<'i> RuleBodyItemParser<'i, Vec<Declaration>, ()> for SheetParser<'_> {
    fn parse_declarations(&self) -> bool {
        true
    }

    fn parse_qualified(&self) -> bool {
        true
    }
}

/// Parses an `@namespace` prelude: an optional prefix, and a URL.
fn namespace(input: &mut Parser) -> Parsed<(String, String)> {
    let prefix = input.try_parse(Parser::expect_ident_cloned).map(|prefix| prefix.to_string());
    Ok((prefix.unwrap_or_default(), input.expect_url_or_string()?.to_string()))
}
