import { FileError } from '@recourse/formats';
import { LpError } from '@recourse/lp-adapters';
import { ModelError, RecourseError } from '@recourse/two-stage-model';
import type { Fault } from '../messages/index.js';

/** The command asks for keys of the model file. The page has fields for them. */
export class StockUnknown extends ModelError {
  constructor(source: ModelError['path']) {
    super(
      [...source, 'onHand'],
      'Orders depend on your stock now. Fill in “On hand” and “On order”. If you have none, write 0.',
    );
  }
}

export function faultOf(error: unknown): Fault {
  if (error instanceof FileError) {
    const { message, file, line, key } = error;
    return { message, file, line, key };
  }
  if (error instanceof StockUnknown) return { message: error.reason, key: error.path.join('.') };
  if (error instanceof ModelError) return { message: error.message, key: error.path.join('.') };
  if (error instanceof RecourseError || error instanceof LpError) return { message: error.message };
  if (error instanceof DOMException && /^Not(Readable|Found)Error$/.test(error.name)) {
    return { message: 'The file has changed or moved since you chose it. Drop it again.' };
  }
  return { message: `This is a fault in Recourse. ${String(error)}` };
}
