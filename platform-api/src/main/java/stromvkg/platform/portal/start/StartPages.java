package stromvkg.platform.portal.start;

import org.springframework.stereotype.Controller;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.frame.Contributions;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;

/** The platform's start page and each user's own, made of the panels that the areas contribute. */
@Controller
class StartPages {
    private final Contributions contributions;

    StartPages(Contributions contributions) {
        this.contributions = contributions;
    }

    @PageMapping("/")
    Screen platform() {
        return Screen.of("platform").add(contributions.panels(PageArea.PUBLIC));
    }

    @PageMapping("/me")
    Screen own(Visit visit) {
        Role role = visit.caller().role();
        return Screen.of("start." + role.code()).add(contributions.panels(PageArea.homeOf(role)));
    }

    @StartPanel(areas = PageArea.PUBLIC, order = 90)
    Block howItWorks(Visit visit) {
        return Block.all(
                Block.sideBySide(
                        Section.of("how.prequalify", Note.text("how.prequalify.text")),
                        Section.of("how.bid", Note.text("how.bid.text")),
                        Section.of("how.deliver", Note.text("how.deliver.text"))),
                Section.of(
                        "this-market", Facts.of(visit.market()).code("rulebook").deliveryYear("firstDeliveryYear")));
    }
}
