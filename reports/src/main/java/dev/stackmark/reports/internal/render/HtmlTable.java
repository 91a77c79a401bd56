package dev.stackmark.reports.internal.render;

import com.google.gson.stream.JsonWriter;
import dev.stackmark.reports.internal.document.Cell;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Table;
import freemarker.template.TemplateDirectiveModel;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A table as the page template needs it. Only the first rows become markup. The rest go into the page as JSON, from
 * which the script makes the few that are in view, so that a table of any length opens quickly.
 */
public final class HtmlTable {

    private static final int ROWS_AS_MARKUP = 500;

    private final Table<?> table;
    private final double[] longestBars;
    private final DecimalFormat grouping = new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT));

    /** A cell as it is shown. {@code bar} runs from 0 to 100. */
    public record Shown(String kind, String text, List<String> names, double bar) {}

    HtmlTable(Table<?> table) {
        this.table = table;
        this.longestBars =
                table.columns().stream().mapToDouble(this::longestBar).toArray();
    }

    private double longestBar(Column<?> column) {
        int index = table.columns().indexOf(column);
        return column.kind() != Column.Kind.BAR
                ? 0
                : IntStream.range(0, table.size())
                        .mapToDouble(row -> magnitude(table.row(row).get(index)))
                        .reduce(0, Math::max);
    }

    public Table<?> getTable() {
        return table;
    }

    public List<Double> getLongestBars() {
        return Arrays.stream(longestBars).boxed().toList();
    }

    public List<List<Shown>> getFirstRows() {
        return IntStream.range(0, Math.min(table.size(), ROWS_AS_MARKUP))
                .mapToObj(table::row)
                .map(cells -> IntStream.range(0, cells.size())
                        .mapToObj(i -> show(i, cells.get(i)))
                        .toList())
                .toList();
    }

    public boolean isCut() {
        return table.size() > ROWS_AS_MARKUP;
    }

    /** Writes straight to the page, since the JSON may run to many megabytes. */
    public TemplateDirectiveModel getOtherRows() {
        return (environment, parameters, variables, body) -> writeOtherRows(environment.getOut());
    }

    private void writeOtherRows(Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setHtmlSafe(true);
        json.beginArray();
        for (int row = ROWS_AS_MARKUP; row < table.size(); row++) {
            List<Cell> cells = table.row(row);
            json.beginArray();
            for (int i = 0; i < cells.size(); i++) {
                Cell cell = cells.get(i);
                JsonRenderer.writeCell(cell instanceof Cell.Names ? cell : Cell.of(text(i, cell)), json);
            }
            json.endArray();
        }
        json.endArray();
    }

    private Shown show(int column, Cell cell) {
        return new Shown(
                table.columns().get(column).kind().name().toLowerCase(Locale.ROOT),
                text(column, cell),
                cell instanceof Cell.Names list ? list.names() : List.of(),
                longestBars[column] > 0 ? 100 * magnitude(cell) / longestBars[column] : 0);
    }

    private String text(int column, Cell cell) {
        if (cell instanceof Cell.Figure figure) {
            BigDecimal value = figure.value();
            grouping.setMinimumFractionDigits(value.scale());
            return table.columns().get(column).sign(cell) + grouping.format(value);
        }
        return cell.text();
    }

    private static double magnitude(Cell cell) {
        return cell instanceof Cell.Figure figure ? Math.max(0, figure.value().doubleValue()) : 0;
    }
}
