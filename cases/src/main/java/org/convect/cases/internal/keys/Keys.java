package org.convect.cases.internal.keys;

/** The groups of keys that make up a case. */
public final class Keys {
  /** Every key, in the order of help, of a list's columns, and of the search for a stray one. */
  public static final Vocabulary ALL =
      Vocabulary.of(
          CaseKeys.GROUP,
          FluidKeys.GROUP,
          FlowKeys.GROUP,
          SizeKeys.GROUP,
          PlateKeys.GROUP,
          JetKeys.GROUP,
          BankKeys.GROUP,
          ConduitKeys.GROUP,
          FinKeys.GROUP,
          ChannelKeys.GROUP,
          WallKeys.GROUP,
          LayerKeys.GROUP,
          TubeKeys.GROUP,
          RadiationKeys.GROUP,
          TransientKeys.GROUP,
          MethodKeys.GROUP,
          QuestionKeys.GROUP,
          VersionKeys.GROUP);

  private Keys() {}
}
