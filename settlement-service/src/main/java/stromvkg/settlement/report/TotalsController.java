package stromvkg.settlement.report;

import io.swagger.v3.oas.annotations.Operation;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.Download;
import stromvkg.formats.document.CsvExport;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.document.XlsxExport;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.settlement.document.Documents;

@RestController
@RequestMapping({"/api/v1/settlement/totals", "/api/v1/backoffice/settlement/totals"})
class TotalsController {
    /** The forms of an export. */
    enum Format implements Coded {
        CSV,
        /** With semicolons and decimal commas. */
        GERMAN_CSV,
        XLSX
    }

    /** The query's parameters; {@code by} takes any of zone, provider, bid and month. */
    record Filter(
            @Nullable Set<Totals.Dimension> by,
            @Nullable DeliveryYear year,
            @Nullable YearMonth month,
            @Nullable ControlZone zone,
            @Nullable BidderId bidder) {}

    private final Documents documents;

    TotalsController(Documents documents) {
        this.documents = documents;
    }

    @Operation(summary = "The billed amounts by zone, provider, bid or month")
    @GetMapping
    Page<Totals> totals(Caller caller, Paging paging, @ParameterObject Filter filter) {
        return paging.of(rows(caller, filter));
    }

    @Operation(summary = "The same as a file")
    @GetMapping("/{format}")
    ResponseEntity<byte[]> export(Caller caller, @PathVariable Format format, @ParameterObject Filter filter) {
        DataTable table = Totals.table(rows(caller, filter));
        return switch (format) {
            case CSV -> Download.of("settlement.csv", Download.CSV, CsvExport.plain(table));
            case GERMAN_CSV -> Download.of("settlement.csv", Download.CSV, CsvExport.german(table));
            case XLSX -> Download.of("settlement.xlsx", Download.XLSX, XlsxExport.of("settlement", table));
        };
    }

    private List<Totals> rows(Caller caller, Filter filter) {
        return Totals.of(
                documents
                        .bookings()
                        .whereGiven("bidder", caller.organisation())
                        .whereGiven("zone", caller.zone())
                        .whereGiven("year", filter.year())
                        .whereGiven("month", filter.month())
                        .whereGiven("zone", filter.zone())
                        .whereGiven("bidder", filter.bidder())
                        .list(),
                Objects.requireNonNullElse(
                        filter.by(), Set.of(Totals.Dimension.ZONE, Totals.Dimension.PROVIDER, Totals.Dimension.MONTH)));
    }
}
