"""The files of field linguists: FLEx, ELAN, Toolbox and LIFT, and interlinear text."""
