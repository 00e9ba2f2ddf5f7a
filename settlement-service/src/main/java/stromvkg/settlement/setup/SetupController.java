package stromvkg.settlement.setup;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.settlement.RateTable;

@RestController
@RequestMapping("/api/v1/backoffice/settlement")
class SetupController {
    record NewRate(BigDecimal percent) {}

    private static final BigDecimal PLAUSIBLE_PERCENT = BigDecimal.valueOf(25);

    private final EventLog log;
    private final Setup setup;

    SetupController(EventLog log, Setup setup) {
        this.log = log;
        this.setup = setup;
    }

    @Operation(summary = "Enter the TSO's details and VAT rates for the documents that it issues from now on")
    @PutMapping("/issuer")
    Issuer recordIssuer(Caller caller, @RequestBody Issuer request) {
        Issuer issuer = request.normalised();
        Refusal.ifAny(issuer.defects());
        log.record("issuer", caller.ownZone().code(), new Setup.IssuerRecorded(caller.ownZone(), issuer));
        log.record("issuer", caller.ownZone().code(), issuer.stated(caller.ownZone()));
        return issuer;
    }

    @Operation(summary = "The issuer details by zone")
    @GetMapping("/issuers")
    Map<ControlZone, Issuer> issuers(Caller caller) {
        Map<ControlZone, Issuer> issuers = new EnumMap<>(ControlZone.class);
        Stream.of(ControlZone.values())
                .filter(zone -> caller.zone() == null || caller.zone() == zone)
                .forEach(zone -> setup.findIssuer(zone).ifPresent(issuer -> issuers.put(zone, issuer)));
        return issuers;
    }

    @Operation(summary = "Enter the base rate of a half-year, or the lending rate of a month")
    @PutMapping("/rates/{kind}/{from}")
    Setup.RateRecorded recordRate(
            Caller caller,
            @PathVariable RateTable.Kind kind,
            @PathVariable LocalDate from,
            @RequestBody NewRate request) {
        List<Finding> defects = new ArrayList<>();
        if (!kind.periodOf(from).equals(from)) {
            defects.add(Finding.of(
                            "not-start-of-period",
                            "The period of a " + kind.code() + " that holds this day starts on " + kind.periodOf(from)
                                    + ".")
                    .at("from"));
        }
        if (request.percent().abs().compareTo(PLAUSIBLE_PERCENT) > 0) {
            defects.add(Finding.of(
                            "invalid-value",
                            "Expected is a rate in per cent, such as 1.27, of at most " + PLAUSIBLE_PERCENT + ".")
                    .at("percent"));
        }
        Refusal.ifAny(defects);
        Setup.RateRecorded rate = new Setup.RateRecorded(caller.ownZone(), kind, from, request.percent());
        log.record("rate", caller.ownZone().code() + "/" + kind.code(), rate);
        return rate;
    }

    @Operation(summary = "The interest rates")
    @GetMapping("/rates")
    Page<Setup.RateRecorded> rates(Caller caller, Paging paging) {
        return paging.of(setup.rates(caller.zone()));
    }
}
