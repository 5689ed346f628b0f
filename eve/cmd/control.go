package cmd

// DLStart starts a new display list, once the last swap has happened.
//
//eve:command CMD_DLSTART 0x00 EVE1 EVE4
type DLStart struct{}

// Swap shows the new list from the next frame on.
//
//eve:command CMD_SWAP 0x01 EVE1 EVE4
type Swap struct{}

// Interrupt raises the command interrupt after a delay.
//
//eve:command CMD_INTERRUPT 0x02 EVE1 EVE4
type Interrupt struct {
	Millis uint32
}

// ColdStart puts the coprocessor's colours, matrix and other state back to
// their defaults.
//
//eve:command CMD_COLDSTART 0x32 EVE1 EVE4
type ColdStart struct{}

// Stop ends a [Spinner], [ScreenSaver] or [Sketch].
//
//eve:command CMD_STOP 0x17 EVE1 EVE4
type Stop struct{}

// Sync waits for the end of the frame being scanned out.
//
//eve:command CMD_SYNC 0x42 EVE2 EVE4
type Sync struct{}

// Nop does nothing.
//
//eve:command CMD_NOP 0x5B EVE3 EVE4
type Nop struct{}

// Wait pauses the coprocessor.
//
//eve:command CMD_WAIT 0x65 EVE4 EVE4
type Wait struct {
	Micros uint32
}

// Execute enters the coprocessor's ROM at Ptr. Only fault recovery has a use
// for it.
//
//eve:command CMD_EXECUTE 0x07 EVE2 EVE2
type Execute struct {
	Ptr    uint32
	Result uint32 `eve:"result"`
}

// APILevel chooses the behaviour of a BT815 (1) or the chip's own (2).
//
//eve:command CMD_APILEVEL 0x63 EVE4 EVE4
type APILevel struct {
	Level uint32
}

// NewList stores the commands up to [EndList] at Ptr instead of running them.
//
//eve:command CMD_NEWLIST 0x68 EVE4 EVE4
type NewList struct {
	Ptr uint32
}

// EndList finishes what [NewList] began.
//
//eve:command CMD_ENDLIST 0x69 EVE4 EVE4
type EndList struct{}

// CallList runs the commands stored at Ptr.
//
//eve:command CMD_CALLLIST 0x67 EVE4 EVE4
type CallList struct {
	Ptr uint32
}

// Return leaves a stored list of commands.
//
//eve:command CMD_RETURN 0x66 EVE4 EVE4
type Return struct{}

// SetRotate turns the picture and the touch transform.
//
//eve:command CMD_SETROTATE 0x36 EVE2 EVE4
type SetRotate struct {
	Rotation uint32
}

// PCLKFreq sets the pixel clock near Target Hz: at most that if Rounding is -1,
// nearest if 0, at least if 1.
//
//eve:command CMD_PCLKFREQ 0x6A EVE4 EVE4
type PCLKFreq struct {
	Target   uint32
	Rounding int32
	Actual   uint32 `eve:"result"`
}

// HSF scales each line to W pixels, for panels whose pixels are not square.
//
//eve:command CMD_HSF 0x62 EVE4 EVE4
type HSF struct {
	W uint32
}

// LineTime writes the clocks that each scan line takes to Dest.
//
//eve:command CMD_LINETIME 0x5E EVE4 EVE4
type LineTime struct {
	Dest uint32
}

// Calibrate asks for three taps and sets the touch transform. It holds the FIFO
// until then. A Result of 0 is failure.
//
//eve:command CMD_CALIBRATE 0x15 EVE1 EVE4
type Calibrate struct {
	Result uint32 `eve:"result"`
}

// CalibrateSub is [Calibrate] within a part of the screen.
//
//eve:command CMD_CALIBRATESUB 0x60 EVE4 EVE4
type CalibrateSub struct {
	X, Y, W, H uint16
	Result     uint32 `eve:"result"`
}

// TouchTransform computes the touch transform from three screen points and
// their raw readings. No guide documents it.
//
//eve:command CMD_TOUCH_TRANSFORM 0x20 EVE1 EVE4
type TouchTransform struct {
	X0, Y0, X1, Y1, X2, Y2       int32
	TX0, TY0, TX1, TY1, TX2, TY2 int32
	Result                       uint32 `eve:"result"`
}

// Track reports touches on a tag in REG_TRACKER: along a rectangle, or as an
// angle about X, Y if W and H are 1. A size of 0 ends it.
//
//eve:command CMD_TRACK 0x2C EVE1 EVE4
type Track struct {
	X, Y, W, H int16
	Tag        uint8
}
