package dev.factorial.web.stream;

import dev.factorial.service.Refusal;
import jakarta.servlet.http.HttpServletRequest;

/** What to say of an error that no controller answered. */
public interface ErrorReplies {
    /** A reply with a short ASCII body. */
    Reply forStatus(int status, HttpServletRequest request);

    Reply forRefusal(Refusal refusal, HttpServletRequest request);
}
