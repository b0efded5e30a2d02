//! Small helpers for reading CSS with cssparser, and for writing XML.

use std::borrow::Cow;

use cssparser::{ParseError, Parser, Token};

/// A parse error carries no detail, since invalid values are only counted.
pub(super) type Parsed<T> = Result<T, ParseError<()>>;

pub(super) fn invalid<T>() -> Parsed<T> {
    Err(ParseError::unexpected_token())
}

/// Runs `parse` on `text`, and returns `None` unless it succeeds and consumes everything.
pub(super) fn parse_all<'i, T>(text: &'i str, parse: impl FnOnce(&mut Parser<'i>) -> Parsed<T>) -> Option<T> {
    Parser::new(text).parse_entirely(parse).ok()
}

/// Parses an identifier, in lower case.
pub(super) fn ident(input: &mut Parser) -> Parsed<String> {
    Ok(input.expect_ident()?.to_ascii_lowercase())
}

/// Parses a function's name, in lower case. Its arguments are the next nested block.
pub(super) fn function(input: &mut Parser) -> Parsed<String> {
    Ok(input.expect_function()?.to_ascii_lowercase())
}

/// Consumes the next token if it is the identifier `keyword`.
pub(super) fn eat_ident(input: &mut Parser, keyword: &str) -> bool {
    input.try_parse(|input| input.expect_ident_matching(keyword)).is_ok()
}

pub(super) fn eat_comma(input: &mut Parser) -> bool {
    input.try_parse(Parser::expect_comma).is_ok()
}

pub(super) fn eat_delim(input: &mut Parser, delimiter: char) -> bool {
    input.try_parse(|input| input.expect_delim(delimiter)).is_ok()
}

/// Consumes the next token if it is one of `keywords`.
pub(super) fn eat_one_of(input: &mut Parser, keywords: &[&'static str]) -> Option<&'static str> {
    keywords.iter().copied().find(|keyword| eat_ident(input, keyword))
}

/// Runs `parse` until it fails, and collects the results.
pub(super) fn repeated<'i, T>(
    input: &mut Parser<'i>,
    mut parse: impl FnMut(&mut Parser<'i>) -> Parsed<T>,
) -> Vec<T> {
    std::iter::from_fn(|| input.try_parse(&mut parse).ok()).collect()
}

/// Consumes the remaining input, and returns its source text.
pub(super) fn rest<'i>(input: &mut Parser<'i>) -> &'i str {
    let start = input.position();
    while input.next().is_ok() {}
    input.slice_from(start).trim()
}

pub(super) fn opens_block(token: &Token) -> bool {
    matches!(
        token,
        Token::Function(_) | Token::ParenthesisBlock | Token::SquareBracketBlock | Token::CurlyBracketBlock
    )
}

/// Whether `text` contains `part`, ignoring ASCII case.
pub(super) fn contains_nocase(text: &str, part: &str) -> bool {
    text.as_bytes().windows(part.len()).any(|window| window.eq_ignore_ascii_case(part.as_bytes()))
}

/// Escapes `text` for XML content or a double-quoted attribute.
pub(in crate::import) fn xml_escaped(text: &str) -> Cow<'_, str> {
    if !text.contains(['&', '<', '>', '"']) {
        return text.into();
    }
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;").into()
}
