package stromvkg.auction.transfer;

import io.swagger.v3.oas.annotations.Operation;
import java.math.RoundingMode;
import java.util.Objects;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.auction.obligation.DecisionLetters;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.web.Download;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.document.German;
import stromvkg.formats.document.Letter;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.obligation.Transfer;

/** § 60(1): the TSO's decision as a German PDF. Each party's letter holds only what that party may see. */
@RestController
class TransferLetterController {
    private final TransferViews views;
    private final DecisionLetters letters;

    TransferLetterController(TransferViews views, DecisionLetters letters) {
        this.views = views;
        this.letters = letters;
    }

    @Operation(summary = "The approval or refusal of an application, as a PDF")
    @GetMapping("/api/v1/transfers/{id}/decision")
    ResponseEntity<byte[]> own(Caller caller, @PathVariable String id) {
        return pdf(id, caller.bidder());
    }

    @Operation(summary = "The approval or refusal as one of the parties gets it, as a PDF")
    @GetMapping("/api/v1/backoffice/transfers/{id}/decision/{party}")
    ResponseEntity<byte[]> ofParty(Caller caller, @PathVariable String id, @PathVariable BidderId party) {
        return pdf(views.of(caller, id).id(), party);
    }

    private ResponseEntity<byte[]> pdf(String id, BidderId party) {
        TransferView transfer = views.of(Caller.bidder(party), id);
        boolean approved = transfer.status() == TransferStatus.APPROVED;
        if (!approved && transfer.status() != TransferStatus.REFUSED) {
            throw Refusal.notFound("decision on application", id);
        }
        String matter = transfer.acquirerName() == null ? "des Anlagenersatzes" : "der Übertragung";
        Letter letter = letters.begin(
                        (approved ? "Genehmigung " : "Ablehnung ") + matter,
                        Objects.requireNonNull(transfer.closedOn()),
                        transfer.zone().operator(),
                        party)
                .fact("Antrag", id)
                .fact("Gestellt am", transfer.appliedOn())
                .fact("Zuschlag", transfer.awardNumber())
                .text(request(transfer) + " Der Antrag wird " + (approved ? "genehmigt" : "abgelehnt") + " ("
                        + DecisionLetters.cite(Objects.requireNonNull(transfer.section())) + ").");
        if (approved) {
            effects(letter, transfer);
        } else {
            letter.heading("Begründung").text(Objects.requireNonNull(transfer.reasons()));
        }
        return Download.of("Entscheidung-" + id + ".pdf", MediaType.APPLICATION_PDF, letter.toPdf());
    }

    private static String request(TransferView transfer) {
        Transfer terms = transfer.terms();
        String size =
                German.number(Objects.requireNonNull(terms.reducedMw()).mw().stripTrailingZeros())
                        + " rMW der Kapazitätsverpflichtung " + terms.obligation();
        return "Beantragt ist, " + size + " ab dem Verpflichtungsjahr " + terms.from()
                + (transfer.acquirerName() == null
                        ? " mit einer anderen Anlage zu erfüllen."
                        : " von " + transfer.giverName() + " an " + transfer.acquirerName() + " zu übertragen.");
    }

    private static void effects(Letter letter, TransferView transfer) {
        Obligation result = transfer.result();
        if (result != null) {
            DataTable plants =
                    DataTable.of("Anlage", "Nominale Leistung (MW)", "Reduktionsfaktor", "Reduzierte Leistung (rMW)");
            result.members()
                    .forEach(member -> plants.row(
                            member.plant().id().value(),
                            member.nominalMw().setScale(3, RoundingMode.HALF_UP),
                            member.factor(),
                            member.reducedMw()));
            letter.heading("Verpflichtung " + result.bid() + " ab "
                            + transfer.terms().from())
                    .text("Die Kapazitätsvergütung beträgt " + German.money(result.annualRemuneration())
                            + " im Jahr, bei einem Gebotswert von " + German.money(result.bidValue()) + " je rMW.")
                    .table(plants);
        }
        if (transfer.acquirerName() != null) {
            letter.heading("Sicherheiten")
                    .text(
                            "Die bisher geleisteten Sicherheiten gehen anteilig mit der Verpflichtung über. Sie werden zurückgegeben, sobald der Erwerber sie durch eigene ersetzt hat.");
        }
    }
}
