//! One chapter: each of our blocks is replaced, and every other byte stays.

use std::cell::LazyCell;
use std::ops::Range;

use mdbook_markdown::MarkdownOptions;
use mdbook_preprocessor::PreprocessorContext;
use mdbook_preprocessor::book::Chapter;

use super::config::Config;
use super::markdown::{self, Fence, What};
use super::origin::Origins;
use crate::render::block::Block;
use crate::source::{Diagnostic, Fault, Span};

pub struct Page<'a> {
    pub context: &'a PreprocessorContext,
    pub config: &'a Config,
    pub chapter: &'a Chapter,
    /// Its place in the book. print.html holds all chapters, so ids must differ between them.
    pub number: usize,
    pub is_html: bool,
}

impl Page<'_> {
    pub fn render(&self, faults: &mut Vec<String>) -> String {
        let text = &*markdown::uncover_fences(&self.chapter.content);
        let origins = LazyCell::new(|| Origins::trace(self.context, self.chapter, text));
        let (mut out, mut copied) = (String::new(), 0);
        for (index, found) in markdown::find(text, &self.markdown_options()).into_iter().enumerate()
        {
            let id = format!("sem-{}-{index}", self.number);
            let written = match &found.what {
                What::Fence(fence) => self.block(fence, text, &found.range, &id),
                What::Directive { .. } => continue,
            };
            match written {
                Ok(written) => {
                    out.push_str(&text[copied..found.range.start]);
                    out.push_str(&match self.is_html {
                        true => markdown::html_block(&written),
                        false => markdown::text_block(&written, text, &found.range),
                    });
                    copied = found.range.end;
                }
                Err(more) => faults.extend(more.into_iter().map(|fault| origins.render(fault))),
            }
        }
        out + &text[copied..]
    }

    /// A fence's figures, or its faults with their spans in the chapter.
    fn block(
        &self,
        fence: &Fence,
        text: &str,
        range: &Range<usize>,
        id: &str,
    ) -> Result<String, Vec<Diagnostic>> {
        let defaults = self.config.defaults(fence.language);
        match Block::from_fence(fence.language, fence.options, fence.program.clone(), &defaults) {
            Ok(block) => Ok(if self.is_html { block.html(id) } else { block.text() }),
            Err(faults) => Err(faults
                .0
                .into_iter()
                .map(|mut fault| {
                    let options = fence.options_start;
                    fault.span = Span::from(match fault.fault {
                        Fault::Option(_) if fault.span.is_empty() => range.start..options,
                        Fault::Option(_) => {
                            options + fault.span.start as usize..options + fault.span.end as usize
                        }
                        _ => fence.locate(fault.span, text),
                    });
                    fault
                        .related
                        .iter_mut()
                        .for_each(|(span, _)| *span = fence.locate(*span, text).into());
                    fault
                })
                .collect()),
        }
    }

    fn markdown_options(&self) -> MarkdownOptions {
        let mut options = MarkdownOptions::default();
        let setting =
            |key: &str| self.context.config.get(&format!("output.html.{key}")).ok().flatten();
        options.definition_lists = setting("definition-lists").unwrap_or(true);
        options.admonitions = setting("admonitions").unwrap_or(true);
        options
    }
}
