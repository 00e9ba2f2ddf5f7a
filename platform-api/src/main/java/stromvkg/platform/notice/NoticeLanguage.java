package stromvkg.platform.notice;

import stromvkg.events.notice.Wording;
import stromvkg.rules.common.Coded;

/** The language of a calendar or of e-mail. */
public enum NoticeLanguage implements Coded {
    DE,
    EN;

    String of(Wording text) {
        return this == DE ? text.de() : text.en();
    }
}
