// Each check loads on its first call, so that importing the package stays light.
import type { DoctorOptions, DoctorReport } from './doctor/doctor.js'

export type { DoctorOptions, DoctorReport } from './doctor/doctor.js'

/** Tries each step of joining a server. A step that fails is in the report, with its cause and fix. */
export async function doctor(options?: DoctorOptions): Promise<DoctorReport> {
  return (await import('./doctor/doctor.js')).doctor(options)
}
