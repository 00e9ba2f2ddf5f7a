package stromvkg.inertia.delivery;

import java.util.List;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.web.Download;
import stromvkg.formats.document.CsvExport;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.inertia.OperatingFile;
import stromvkg.rules.common.Span;
import stromvkg.rules.inertia.Anomaly;

/**
 * What the check of a file found.
 *
 * @param csv the hash of the answer to the provider, which has a row for each finding
 */
record CheckReport(int count, List<Anomaly.Check> checks, String csv) {

    static CheckReport of(OperatingFile file, List<Anomaly> anomalies, Blobs blobs) {
        DataTable table = DataTable.of(
                "TECHNISCHE_EINHEIT",
                "DATEI",
                "PRUEFUNG",
                "ERSTER_ZEITSTEMPEL",
                "LETZTER_ZEITSTEMPEL",
                "VIERTELSTUNDEN",
                "BEFUND",
                "FINDING");
        for (Anomaly anomaly : anomalies) {
            Optional<Span> span = Optional.ofNullable(anomaly.span());
            table.row(
                    file.unit(),
                    file.name(),
                    anomaly.check(),
                    span.map(run -> run.start().end()).orElse(null),
                    span.map(run -> run.end().start()).orElse(null),
                    span.map(Span::size).orElse(null),
                    anomaly.check().german(),
                    anomaly.check().english());
        }
        return new CheckReport(
                anomalies.size(),
                anomalies.stream().map(Anomaly::check).distinct().toList(),
                blobs.put(CsvExport.german(table)));
    }

    ResponseEntity<byte[]> download(String about, Blobs blobs) {
        return Download.of("Rueckmeldung_" + about + ".csv", Download.CSV, blobs.get(csv));
    }
}
