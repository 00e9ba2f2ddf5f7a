package stromvkg.launcher.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import stromvkg.launcher.OnSharedDemo;

/** A reading changes from a day long after the demo's, so that the other journeys see none of it. */
@OnSharedDemo
class ReadingsJourneyIT {
    @Test
    void oneProposesAnotherConfirmsAndEveryoneSeesIt() {
        Browser.as(Personas.regulator(1))
                .open("/admin/readings/bonus-without-limit-bid")
                .sees("Zuschläge, die anders ausgefallen wären")
                .audit("readings-awards");
        Browser proposer = Browser.as(Personas.regulator(1))
                .open("/admin/readings")
                .click("Werktage")
                .sees("Vorläufige Abrechnung", "11.01.2033")
                .form("switch.propose.submit")
                .fill("from", LocalDate.of(2026, 1, 1))
                .fill("reasons", Browser.MARKUP)
                .submitRefusable()
                .sees("frühestens ab dem")
                .fill("from", LocalDate.of(2060, 1, 1))
                .submit()
                .sees("entscheidet eine zweite Person", "Fristen ab 01.01.2060");
        assertThat(proposer.all("form[data-form='proposal.confirm']")).isEmpty();
        String proposal = proposer.path();

        Browser.as(Personas.regulator(2))
                .sees("Auslegung: wartet auf eine zweite Person")
                .open(proposal)
                .audit("readings-proposal")
                .form("proposal.confirm")
                .submit()
                .sees("beschlossen und veröffentlicht");

        Browser.anonymous()
                .open("/public/readings")
                .sees("Montag bis Samstag", "Fristen ab 01.01.2060", Browser.MARKUP);
    }
}
