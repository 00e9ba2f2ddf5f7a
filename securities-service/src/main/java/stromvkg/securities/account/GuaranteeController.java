package stromvkg.securities.account;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.BidId;
import stromvkg.rules.securities.Guarantee;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.party.Staff;

@RestController
@RequestMapping({Staff.ADMIN, Staff.BACK_OFFICE})
class GuaranteeController {
    record NewGuarantee(BidId bid, Purpose purpose, LocalDate receivedOn, Guarantee deed) {}

    /** § 45(4); the period for the replacement runs from the day on which the bidders knew, by default today. */
    record Insolvency(String guarantor, @Nullable LocalDate knownOn) {}

    private final Accounts accounts;
    private final Dossiers dossiers;
    private final MarketClock clock;

    GuaranteeController(Accounts accounts, Dossiers dossiers, MarketClock clock) {
        this.accounts = accounts;
        this.dossiers = dossiers;
        this.clock = clock;
    }

    @Operation(summary = "The guarantees that a holder has received")
    @GetMapping("/guarantees")
    Page<HeldGuarantee> list(Caller caller, Paging paging, @RequestParam(required = false) @Nullable Holder holder) {
        String sought = paging.search().toLowerCase(Locale.ROOT);
        return paging.of(heldBy(Staff.reading(caller, holder))
                .filter(held -> String.join(
                                " ",
                                held.bid().value(),
                                held.party().value(),
                                held.deed().guarantor(),
                                held.deed().number())
                        .toLowerCase(Locale.ROOT)
                        .contains(sought))
                .toList());
    }

    @Operation(summary = "Record a guarantee that was received, if it passes the checks of § 45")
    @PostMapping("/guarantees")
    @ResponseStatus(HttpStatus.CREATED)
    HeldGuarantee accept(Caller caller, @RequestBody NewGuarantee request) {
        Holder holder = Staff.own(caller);
        Guarantee deed = request.deed();
        Dues dues = dossiers.get(request.bid(), holder);
        List<Finding> defects = new ArrayList<>(Staff.checkText("deed.number", deed.number()));
        defects.addAll(Staff.checkText("deed.guarantor", deed.guarantor()));
        List<HeldGuarantee> sameGuarantor = heldBy(holder)
                .filter(held -> held.deed().isFrom(deed.guarantor()))
                .toList();
        sameGuarantor.stream()
                .filter(held -> held.held().signum() > 0
                        && held.deed()
                                .number()
                                .strip()
                                .equalsIgnoreCase(deed.number().strip()))
                .findAny()
                .ifPresent(
                        held -> defects.add(Finding.of("deed-known", "This deed already stands for " + held.bid() + ".")
                                .at("deed.number")));
        if (sameGuarantor.stream().anyMatch(held -> held.insolvencyKnownOn() != null)) {
            defects.add(Finding.of("guarantor-insolvent", "This guarantor is insolvent.")
                    .under(dues.rules().section("replacement-period"))
                    .at("deed.guarantor"));
        }
        String id = "G-"
                + Sha256.of(request.bid() + "\n" + dues.dossier().guarantees.size())
                        .substring(0, 12);
        accounts.instruct(
                request.bid(),
                new Instruction.GiveGuarantee(holder, id, request.purpose(), deed, request.receivedOn(), defects));
        return HeldGuarantee.of(dossiers.get(request.bid(), holder)).stream()
                .filter(held -> held.id().equals(id))
                .findAny()
                .orElseThrow();
    }

    @Operation(summary = "Record a guarantor's insolvency; each of its guarantees with this holder has to be replaced")
    @PostMapping("/insolvencies")
    List<HeldGuarantee> recordInsolvency(Caller caller, @RequestBody Insolvency request) {
        LocalDate knownOn = Objects.requireNonNullElse(request.knownOn(), clock.today());
        if (knownOn.isAfter(clock.today())) {
            throw Refusal.invalid(
                    Finding.of("in-the-future", "The day lies in the future.").at("knownOn"));
        }
        Holder holder = Staff.own(caller);
        List<HeldGuarantee> affected = heldBy(holder)
                .filter(held -> held.held().signum() > 0 && held.deed().isFrom(request.guarantor()))
                .toList();
        if (affected.isEmpty()) {
            throw Refusal.invalid(Finding.of("unknown-guarantor", "No guarantee of this guarantor is held.")
                    .at("guarantor"));
        }
        if (affected.stream().anyMatch(held -> held.receivedOn().isAfter(knownOn))) {
            throw Refusal.invalid(
                    Finding.of("before-receipt", "A guarantee of this guarantor was received only after that day.")
                            .at("knownOn"));
        }
        affected.forEach(held -> accounts.instruct(held.bid(), new Instruction.RecordInsolvency(held.id(), knownOn)));
        return heldBy(holder)
                .filter(held -> held.insolvencyKnownOn() != null && held.deed().isFrom(request.guarantor()))
                .toList();
    }

    private Stream<HeldGuarantee> heldBy(Holder holder) {
        return dossiers.heldBy(holder).whereSql("body->'dossier'->'guarantees' <> '{}'::jsonb").list().stream()
                .flatMap(filed -> HeldGuarantee.of(dossiers.dues(filed)).stream())
                .filter(held -> held.holder() == holder);
    }
}
