package org.convect.cli.web.http;

import org.convect.base.internal.Words;
import org.convect.cases.internal.write.Json;

/** A request that the server will not run. Its reply has the shape of a case that failed. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why a request is refused. The name is the error's code in the reply. */
  public enum Reason {
    BAD_REQUEST(400),
    FORBIDDEN(403),
    NOT_FOUND(404),
    WRONG_METHOD(405),
    TOO_LARGE(413),
    INTERNAL_ERROR(500),
    BUSY(503),
    TIME_LIMIT(504);

    private final int status;

    Reason(int status) {
      this.status = status;
    }
  }

  private final Reason reason;

  /** Creates a refusal, whose message gives the cure. */
  public Refusal(Reason reason, String message) {
    super(message, null, false, false);
    this.reason = reason;
  }

  Reply reply() {
    Reply reply =
        Reply.json(
            reason.status,
            json ->
                Json.answer(
                    json,
                    fields -> {
                      fields.writeStringField("status", "error");
                      fields.writeObjectFieldStart("error");
                      fields.writeStringField("code", Words.id(reason));
                      fields.writeStringField("message", getMessage());
                      fields.writeEndObject();
                    }));
    return reason == Reason.BUSY ? reply.with("Retry-After", "1") : reply;
  }
}
