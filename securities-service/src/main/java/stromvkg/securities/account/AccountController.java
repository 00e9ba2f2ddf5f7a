package stromvkg.securities.account;

import io.swagger.v3.oas.annotations.Operation;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.formats.bank.BankAccount;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.party.Holders;
import stromvkg.securities.party.Staff;

@RestController
class AccountController {
    private final Dossiers dossiers;
    private final Holders holders;

    AccountController(Dossiers dossiers, Holders holders) {
        this.dossiers = dossiers;
        this.holders = holders;
    }

    @Operation(summary = "What is owed and held for each of the organisation's bids, with payment references")
    @GetMapping("/api/v1/securities/bids")
    Page<BidSecurities> own(Caller caller, Paging paging) {
        return views(dossiers.of(caller.bidder()).page(paging, "round"), holder -> true);
    }

    @Operation(summary = "What is owed and held for one of the organisation's bids")
    @GetMapping("/api/v1/securities/bids/{bid}")
    BidSecurities ownBid(Caller caller, @PathVariable BidId bid) {
        return dossiers.find(bid)
                .filter(dues -> dues.dossier()
                        .terms()
                        .filter(terms -> terms.bidder().equals(caller.bidder()))
                        .isPresent())
                .map(dues -> BidSecurities.of(dues, holders.bankAccounts(), holder -> true))
                .orElseThrow(() -> Refusal.notFound("bid", bid));
    }

    @Operation(summary = "The bids for which a holder is or was owed something")
    @GetMapping({Staff.ADMIN + "/bids", Staff.BACK_OFFICE + "/bids"})
    Page<BidSecurities> held(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable Holder holder,
            @RequestParam(required = false) @Nullable RoundId round) {
        Holder books = Staff.reading(caller, holder);
        return views(dossiers.heldBy(books).whereGiven("round", round).page(paging, "bidder", "round"), books::equals);
    }

    @Operation(summary = "What is owed and held for a bid")
    @GetMapping({Staff.ADMIN + "/bids/{bid}", Staff.BACK_OFFICE + "/bids/{bid}"})
    BidSecurities heldBid(Caller caller, @PathVariable BidId bid) {
        return dossiers.find(bid)
                .filter(dues -> dues.dossier().terms().isPresent())
                .map(dues -> BidSecurities.of(dues, holders.bankAccounts(), holder -> Staff.mayRead(caller, holder)))
                .filter(view -> !view.positions().isEmpty())
                .orElseThrow(() -> Refusal.notFound("bid", bid));
    }

    private Page<BidSecurities> views(Page<Dossiers.Filed> page, Predicate<Holder> visible) {
        Map<Holder, BankAccount> accounts = holders.bankAccounts();
        return page.map(filed -> BidSecurities.of(dossiers.dues(filed), accounts, visible));
    }
}
