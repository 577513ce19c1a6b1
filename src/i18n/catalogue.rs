//! The embedded Fluent catalogues, each parsed when first used.

use super::{Lang, brazil};
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use include_dir::{Dir, include_dir};
use std::sync::OnceLock;

static LOCALES: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/locales");
static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; 3] = [const { OnceLock::new() }; 3];

/// The texts of the `.ftl` files in a language's own folder.
pub fn sources(lang: Lang) -> impl Iterator<Item = &'static str> {
    let files = LOCALES.get_dir(lang.code()).into_iter().flat_map(Dir::files);
    files
        .filter(|file| file.path().extension().is_some_and(|ending| ending == "ftl"))
        .filter_map(|file| file.contents_utf8())
}

fn load(lang: Lang) -> FluentBundle<FluentResource> {
    // Portugal's plural rule serves Brazil too: both write "0 estados".
    let locale = if lang == Lang::En { "en" } else { "pt-PT" };
    let mut bundle = FluentBundle::new_concurrent(locale.parse().into_iter().collect());
    bundle.set_use_isolating(false);
    let inherited = sources(Lang::Pt).filter(|_| lang == Lang::PtBr).map(brazil::adapt);
    for source in inherited.chain(sources(lang).map(str::to_owned)) {
        // The tests hold every catalogue free of errors.
        bundle.add_resource_overriding(
            FluentResource::try_new(source).unwrap_or_else(|(partial, _)| partial),
        );
    }
    bundle
}

pub fn format(lang: Lang, key: &str, args: &FluentArgs) -> String {
    let bundle = BUNDLES[lang as usize].get_or_init(|| load(lang));
    let mut errors = Vec::new();
    let pattern = bundle.get_message(key).and_then(|message| message.value());
    let text =
        pattern.map(|pattern| bundle.format_pattern(pattern, Some(args), &mut errors).into_owned());
    debug_assert!(text.is_some() && errors.is_empty(), "message {key}: {errors:?}");
    text.unwrap_or_else(|| key.to_owned())
}
