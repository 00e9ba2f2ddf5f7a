package stromvkg.formats.report;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.document.DataTable;

/** A report as HTML. Every text is escaped, and the page's policy forbids scripts and requests besides. */
final class HtmlPage {
    private static final int OPEN_WARNINGS = 5;
    private static final int NARROW_COLUMNS = 10;
    private static final int LONG_TEXT = 38;
    private static final String HEAD = """
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; max-width: 76rem; margin: 2rem auto; padding: 0 1rem }
            h1 { margin-bottom: .2rem } h2 { margin: 2.2rem 0 .4rem } p, footer { color: #4a5565 }
            footer { margin-top: 3rem; font-size: 13px }
            details { background: #fff6e0; border-left: 4px solid #c77700; padding: .5rem 1rem; overflow-wrap: anywhere }
            .scroll { overflow-x: auto }
            table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }
            th, td { padding: .25rem .6rem; text-align: left; border-bottom: 1px solid #dde2e8 }
            th { border-bottom: 2px solid #1c2430; vertical-align: bottom }
            td { white-space: nowrap } .n { text-align: right } td.long { white-space: normal; min-width: 12rem }
            .wide { font-size: 12px } .wide th, .wide td { padding: .25rem .35rem }
            figure { margin: 1.2rem 0; break-inside: avoid }
            figcaption span { margin-left: 1.2rem; font-size: 13px; white-space: nowrap }
            figcaption i { display: inline-block; width: .8em; height: .8em; margin-right: .35em }
            svg { width: 100%; font-size: 12px } svg line { stroke: #dde2e8 } svg text { fill: #4a5565 }
            .c0 { fill: #1f66a8; background: #1f66a8 } .c1 { fill: #e08a00; background: #e08a00 }
            .c2 { fill: #9aa5b1; background: #9aa5b1 }
            </style>
            """;

    private HtmlPage() {}

    static String of(Report report) {
        StringBuilder page = new StringBuilder(HEAD)
                .append("<title>" + Shown.html(report.title()) + "</title></head><body><main>\n")
                .append("<h1>" + Shown.html(report.title()) + "</h1><p>" + Shown.html(report.subtitle()) + "</p>\n");
        if (!report.warnings().isEmpty()) {
            page.append("<details" + (report.warnings().size() <= OPEN_WARNINGS ? " open" : "") + "><summary>Warnings: "
                    + report.warnings().size() + "</summary><ul>");
            report.warnings().forEach(warning -> page.append("<li>" + Shown.html(warning.describe()) + "</li>\n"));
            page.append("</ul></details>\n");
        }
        for (Report.Section section : report.sections()) {
            page.append("<h2>" + Shown.html(section.heading()) + "</h2>");
            page.append(section.note().isEmpty() ? "" : "<p>" + Shown.html(section.note()) + "</p>\n");
            section.charts().stream()
                    .filter(chart -> !chart.bars().isEmpty() && chart.width().signum() > 0)
                    .map(ChartSvg::figure)
                    .forEach(page::append);
            table(section.table(), page);
        }
        return page.append(
                        "</main><footer>Computed with stromvkg, which is independent software. This is no official statement.</footer></body></html>\n")
                .toString();
    }

    private static void table(DataTable table, StringBuilder page) {
        List<String> classes = IntStream.range(0, table.columns().size())
                .mapToObj(column ->
                        table.rows().stream().anyMatch(row -> Shown.isNumber(row.get(column))) ? " class=\"n\"" : "")
                .toList();
        page.append("<div class=\"scroll\"><table" + (classes.size() > NARROW_COLUMNS ? " class=\"wide\"" : "")
                + "><thead><tr>");
        for (int column = 0; column < classes.size(); column++) {
            page.append("<th scope=\"col\"" + classes.get(column) + ">"
                    + Shown.html(table.columns().get(column)) + "</th>");
        }
        page.append("</tr></thead><tbody>\n");
        for (List<@Nullable Object> row : table.rows()) {
            page.append("<tr>");
            for (int column = 0; column < classes.size(); column++) {
                boolean isLong = classes.get(column).isEmpty()
                        && Shown.text(row.get(column)).length() > LONG_TEXT;
                page.append("<td" + (isLong ? " class=\"long\"" : classes.get(column)) + ">"
                        + Shown.html(row.get(column)) + "</td>");
            }
            page.append("</tr>\n");
        }
        page.append("</tbody></table></div>\n");
    }
}
