package dev.factorial.web.stream;

import jakarta.servlet.http.HttpServletRequest;

/** What to say of an error that no controller answered. */
@FunctionalInterface
public interface ErrorReplies {
    /** A reply with a short ASCII body. */
    Reply forStatus(int status, HttpServletRequest request);
}
