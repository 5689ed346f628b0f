package eve

import "github.com/eveui/eveui/eve/reg"

// Audit finds settings that noise or a lost write has changed, puts them back,
// and returns their registers. Each call makes one read, and two in a row cover
// the panel's timings, the rotation, the backlight and the calibration. It
// writes nothing if all is well. It undoes [Dev.WriteReg] on those registers.
func (d *Dev) Audit() (mended []reg.Reg, err error) {
	// REG_INT_FLAGS, which a read clears, lies between the two runs.
	if d.audits++; d.audits%2 == 0 {
		timings := d.timings()
		return d.audit(timings[:])
	}
	t := d.opts.Calibration.turned(d.opts.Rotation, d.Size())
	return d.audit([]keptReg{
		{reg.PWMDuty, d.pwmDuty(d.backlight)},
		{reg.TouchTransformA, uint32(t.A)}, {reg.TouchTransformB, uint32(t.B)}, {reg.TouchTransformC, uint32(t.C)},
		{reg.TouchTransformD, uint32(t.D)}, {reg.TouchTransformE, uint32(t.E)}, {reg.TouchTransformF, uint32(t.F)},
	})
}

// audit checks registers that are given in the order of their addresses.
func (d *Dev) audit(want []keptReg) (mended []reg.Reg, err error) {
	var s span
	if err := d.readSpan(&s, want[0].reg, want[len(want)-1].reg); err != nil {
		return nil, err
	}
	if err := dead(s.b[:s.n]); err != nil {
		return nil, err
	}
	for _, k := range want {
		if d.at(&s, k.reg) != k.value {
			d.put(k.reg, k.value)
			mended = append(mended, k.reg)
		}
	}
	return mended, d.bus.flush()
}
