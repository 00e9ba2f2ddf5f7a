package stromvkg.auction.transfer;

import io.swagger.v3.oas.annotations.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.auction.obligation.ObligationLife;
import stromvkg.auction.obligation.Obligations;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.obligation.TransferProcedure;

/** § 60(1) and (5): what the TSO of the obligation's zone decides. */
@RestController
class TransferDecisionController {
    private static final String ONE = "/api/v1/backoffice/transfers/{id}";

    /** Why an application is refused. */
    enum TransferRefusalGround implements Coded {
        CONDITIONS_UNMET,
        PUBLIC_ORDER
    }

    record TransferRefusal(TransferRefusalGround ground, String reasons) {}

    private final TransferFiles files;
    private final TransferViews views;
    private final TransferReview review;
    private final Obligations obligations;
    private final ObligationLife life;
    private final Commands commands;
    private final TransferProcedure procedure;

    TransferDecisionController(
            TransferFiles files,
            TransferViews views,
            TransferReview review,
            Obligations obligations,
            ObligationLife life,
            Commands commands,
            Market market) {
        this.files = files;
        this.views = views;
        this.review = review;
        this.obligations = obligations;
        this.life = life;
        this.commands = commands;
        this.procedure = new TransferProcedure(market);
    }

    @Operation(
            summary = "Approve an application, having checked its documents; refused while it has a defect (§ 60(1))")
    @PostMapping(ONE + "/approval")
    TransferView approve(Caller caller, @PathVariable String id) {
        TransferFile file = files.visible(caller, id);
        TransferReview.Verdict verdict = review.of(file);
        if (file.status() == TransferStatus.AWAITING_DECISION) {
            Refusal.ifAny(verdict.all());
        }
        commands.send(new TransferApplication.Close(
                id, TransferStatus.APPROVED, null, procedure.section("approval"), verdict.succession()));
        life.succeed(obligations.get(file.terms().obligation()), Objects.requireNonNull(verdict.succession()));
        return views.of(caller, id);
    }

    @Operation(summary = "Refuse an application, with reasons")
    @PostMapping(ONE + "/refusal")
    TransferView refuse(Caller caller, @PathVariable String id, @RequestBody TransferRefusal refusal) {
        TransferFile file = files.visible(caller, id);
        boolean publicOrder = refusal.ground() == TransferRefusalGround.PUBLIC_ORDER;
        String section = procedure.section(publicOrder ? "refusal-for-public-order" : "approval");
        List<Finding> defects = new ArrayList<>();
        if (publicOrder && !procedure.mayRefuseForPublicOrder()) {
            defects.add(Finding.of("no-such-ground", "An application that meets the conditions must be approved.")
                    .under(section)
                    .at("ground"));
        }
        if (refusal.reasons().isBlank()) {
            defects.add(
                    Finding.of("no-reasons", "A refusal states its reasons.").at("reasons"));
        }
        Refusal.ifAny(defects);
        commands.send(
                new TransferApplication.Close(file.id(), TransferStatus.REFUSED, refusal.reasons(), section, null));
        return views.of(caller, id);
    }
}
