package dev.stackmark.reports.internal.render;

import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Charts;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Link;
import dev.stackmark.reports.internal.document.Table;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One page that holds its style, script and pictures, and so can be opened from disk or mailed by itself. */
public final class HtmlRenderer {

    private static final Configuration TEMPLATES = configuration();

    private HtmlRenderer() {}

    public static void write(Document document, Writer out) throws IOException {
        write(document, List.of(), "", out);
    }

    /** Writes the page named {@code current} of a site, with links to all its {@code pages}. */
    public static void write(Document document, List<Link> pages, String current, Writer out) throws IOException {
        List<Map<String, Object>> blocks =
                document.blocks().stream().map(HtmlRenderer::macroCall).toList();
        try {
            TEMPLATES
                    .getTemplate("page.ftlh")
                    .process(
                            Map.of("title", document.title(), "blocks", blocks, "pages", pages, "current", current),
                            out);
        } catch (TemplateException e) {
            throw new IllegalStateException("the page template is broken", e);
        }
    }

    /** Each kind of block has a macro of the same name. */
    private static Map<String, Object> macroCall(Block block) {
        Object argument = block;
        if (block instanceof Table<?> table) {
            argument = new HtmlTable(table);
        } else if (block instanceof Charts charts) {
            argument = charts.charts().stream().map(HtmlChart::new).toList();
        }
        return Map.of("macro", block.getClass().getSimpleName(), "argument", argument);
    }

    private static Configuration configuration() {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setClassForTemplateLoading(HtmlRenderer.class, "");
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.ROOT);
        configuration.setLocalizedLookup(false);
        configuration.setNumberFormat(",##0");
        configuration.setAutoFlush(false);
        configuration.setLogTemplateExceptions(false);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        return configuration;
    }
}
