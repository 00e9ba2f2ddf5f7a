package stromvkg.platform.portal.availability;

import java.util.List;
import java.util.stream.Stream;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import tools.jackson.databind.JsonNode;

/** What the forms for series files share, and the import report that answers them. */
final class Uploading {
    /** The query that {@link #withReaderOptions} fills. */
    static final String READER_OPTIONS =
            "name={file}&column={column}&unit={unit}&stamp={stamp}&consumptionPositive={consumptionPositive}";

    private record Line(String topic, String remark) {}

    private Uploading() {}

    static Form withReaderOptions(Form form) {
        return form.group("reader-options")
                .text("column")
                .optional()
                .select("unit", "kW", "kWh", "MW", "MWh")
                .optional()
                .select("stamp", "start", "end")
                .optional()
                .checkbox("consumptionPositive");
    }

    /** A form for a file that needs no options; it leads to the file's report. */
    static Form file(Form form) {
        return form.file("file").then("~/uploads/{id}");
    }

    static Block report(JsonNode report) {
        List<Line> lines = Stream.of("read", "assumed", "gaps", "skipped")
                .flatMap(topic -> report.path(topic).valueStream().map(remark -> new Line(topic, remark.asString())))
                .toList();
        return Section.of(
                "import-report",
                Findings.of(report.path("warnings")),
                Facts.of(report).text("format"),
                Table.of(lines).status("topic").text("remark"));
    }

    static Table list() {
        return Table.from("~/uploads")
                .link("fileName", "~/uploads/{id}")
                .code("content")
                .date("at")
                .number("changed", "")
                .empty("uploads.none");
    }
}
