package stromvkg.curtailment.statement;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.Download;
import stromvkg.curtailment.Api;
import stromvkg.curtailment.unit.ReliefUnit;
import stromvkg.curtailment.unit.ReliefUnits;
import stromvkg.formats.invoice.Invoice;
import stromvkg.formats.invoice.XRechnung;
import stromvkg.formats.json.Json;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.UnitYear;

@RestController
class StatementController {
    /**
     * What to prepare.
     *
     * @param unit one of the zone's; all by default
     * @param vatPercent on what the TSO pays; like that on the penalty, by default that of the last version, or 0
     */
    record StatementOrder(
            String period,
            @Nullable ReliefUnitId unit,
            @Nullable BigDecimal vatPercent,
            @Nullable BigDecimal penaltyVatPercent) {}

    /** @param unchanged how many units need no new statement */
    record Drafts(List<Statement> drafts, int unchanged) {}

    record YearStanding(UnitYear year, Derivation derivation) {}

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final JdbcClient jdbc;
    private final Blobs blobs;
    private final MarketClock clock;
    private final Statements statements;
    private final Billing billing;
    private final Reckoner reckoner;
    private final ReliefUnits units;

    StatementController(
            JdbcClient jdbc,
            Blobs blobs,
            MarketClock clock,
            Statements statements,
            Billing billing,
            Reckoner reckoner,
            ReliefUnits units) {
        this.jdbc = jdbc;
        this.blobs = blobs;
        this.clock = clock;
        this.statements = statements;
        this.billing = billing;
        this.reckoner = reckoner;
        this.units = units;
    }

    @Operation(summary = "Prepare the statements of a month or a year, and corrections where the amounts have changed")
    @PostMapping(Api.BACK_OFFICE + "/statements")
    Drafts prepare(Caller caller, @RequestBody StatementOrder order) {
        BillingPeriod period = BillingPeriod.parse(order.period());
        if (!clock.today().isAfter(period.lastDay())) {
            throw Refusal.conflict(
                    Concept.finding("period-not-over", "settlement", period + " is settled once it is over."));
        }
        Billing.Vat vat = new Billing.Vat(
                rate("vatPercent", order.vatPercent()), rate("penaltyVatPercent", order.penaltyVatPercent()));
        ReliefUnitId one = order.unit();
        List<ReliefUnit> concerned = (one == null ? units.visibleTo(caller).list() : List.of(units.get(caller, one)))
                .stream().filter(period::concerns).toList();
        if (concerned.isEmpty()) {
            throw Refusal.conflict(
                    Concept.finding("not-registered", "registration", "No such unit took part in " + period + "."));
        }
        Faults faults = new Faults();
        List<Statement> drafts = new ArrayList<>();
        concerned.forEach(unit -> faults.attempt(() -> billing.prepare(caller, unit, period, vat))
                .flatMap(draft -> draft)
                .ifPresent(drafts::add));
        faults.refuseIfAny();
        return new Drafts(drafts, concerned.size() - drafts.size());
    }

    @Operation(summary = "Release a statement that another person has prepared")
    @PostMapping(Api.BACK_OFFICE + "/statements/{id}/release")
    Statement release(Caller caller, @PathVariable String id) {
        billing.release(caller, statements.get(caller, id));
        return statements.get(caller, id);
    }

    @Operation(summary = "The statements of § 13k EnWG, the latest period first")
    @GetMapping({Api.OWN + "/statements", Api.BACK_OFFICE + "/statements"})
    Page<Statement> list(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable ReliefUnitId unit,
            @RequestParam(required = false) @Nullable String period,
            @RequestParam(required = false) Statement.@Nullable Status status) {
        return statements
                .table
                .all()
                .whereGiven("bidder", caller.organisation())
                .whereGiven("zone", caller.zone())
                .whereGiven("status", caller.role() == Role.BIDDER ? Statement.Status.RELEASED : status)
                .whereGiven("unit", unit)
                .whereGiven("period", period)
                .orderByDescending("period")
                .orderBy("unit")
                .orderByDescending("version")
                .page(paging, "unit", "bidder", "period", "invoice.number");
    }

    @Operation(summary = "A statement of § 13k EnWG")
    @GetMapping({Api.OWN + "/statements/{id}", Api.BACK_OFFICE + "/statements/{id}"})
    Statement get(Caller caller, @PathVariable String id) {
        return statements.get(caller, id);
    }

    @Operation(summary = "How a statement's totals came about")
    @GetMapping({Api.OWN + "/statements/{id}/explanation", Api.BACK_OFFICE + "/statements/{id}/explanation"})
    List<Derivation> explanation(Caller caller, @PathVariable String id) {
        return List.of(Json.MAPPER.readValue(blobs.get(get(caller, id).figures().explanation()), Derivation[].class));
    }

    @Operation(summary = "A monthly statement's quarter-hours as CSV")
    @GetMapping({Api.OWN + "/statements/{id}/quarter-hours", Api.BACK_OFFICE + "/statements/{id}/quarter-hours"})
    ResponseEntity<byte[]> quarterHours(Caller caller, @PathVariable String id) {
        Statement statement = get(caller, id);
        String hash = Optional.ofNullable(statement.figures().quarterHours())
                .orElseThrow(() -> Refusal.notFound("table of quarter-hours in", id));
        return Download.of(
                statement.unit() + "-" + statement.period() + "-v" + statement.version() + ".csv",
                Download.CSV,
                blobs.get(hash));
    }

    @Operation(summary = "A released statement as PDF")
    @GetMapping({Api.OWN + "/statements/{id}/pdf", Api.BACK_OFFICE + "/statements/{id}/pdf"})
    ResponseEntity<byte[]> pdf(Caller caller, @PathVariable String id) {
        Statement statement = get(caller, id);
        if (keptPdf(id).isEmpty()) {
            jdbc.sql("insert into statement_pdf values (?, ?) on conflict do nothing")
                    .params(id, StatementLetter.of(statement).toPdf())
                    .update();
        }
        return Download.of(
                statement.document().number() + ".pdf",
                MediaType.APPLICATION_PDF,
                keptPdf(id).orElseThrow());
    }

    @Operation(summary = "A released statement as XRechnung")
    @GetMapping({Api.OWN + "/statements/{id}/xrechnung", Api.BACK_OFFICE + "/statements/{id}/xrechnung"})
    ResponseEntity<byte[]> xrechnung(Caller caller, @PathVariable String id) {
        Invoice invoice = get(caller, id).document();
        return Download.of(invoice.number() + ".xml", MediaType.APPLICATION_XML, XRechnung.write(invoice));
    }

    @Operation(summary = "A relief unit's year so far: the terms of its fixed charges, its availability and its peaks")
    @GetMapping({Api.OWN + "/units/{id}/years/{year}", Api.BACK_OFFICE + "/units/{id}/years/{year}"})
    YearStanding year(Caller caller, @PathVariable ReliefUnitId id, @PathVariable int year) {
        UnitYear standing = reckoner.year(units.get(caller, id), Api.year(year));
        return new YearStanding(standing, standing.derivation());
    }

    private Optional<byte[]> keptPdf(String id) {
        return jdbc.sql("select content from statement_pdf where statement = ?")
                .param(id)
                .query((row, number) -> row.getBytes(1))
                .optional();
    }

    private static @Nullable BigDecimal rate(String place, @Nullable BigDecimal percent) {
        if (percent != null
                && (percent.signum() < 0
                        || percent.compareTo(HUNDRED) >= 0
                        || percent.stripTrailingZeros().scale() > 2)) {
            throw Api.invalid(place, "Expected is a rate from 0 to below 100, with at most two places.");
        }
        return percent;
    }
}
