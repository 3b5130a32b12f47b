// Asks V8 where a function was written and what it closes over. So imports, re-exports and inheritance are followed
// by the engine itself. The session is within this thread, and opens no port.
import type { Debugger, Runtime, Session } from 'node:inspector';
import { createRequire } from 'node:module';
import { runInThisContext } from 'node:vm';

export interface Script {
  url: string;
  sourceMapURL?: string;
}

/** Both numbers count from 0. */
export interface ScriptPosition {
  script: Script;
  line: number;
  column: number;
}

const BRIDGE = 'java-conformance.bridge';
const BRIDGE_IN_SCRIPT = `globalThis[Symbol.for('${BRIDGE}')]`;

const scripts = new Map<string, Script>();

class Inspection {
  /** Values pass between this code and the inspector through it. */
  private readonly bridge: { value?: unknown } = {};
  private readonly bridgeId: string | undefined;

  constructor(private readonly session: Session) {
    // A test runner may give this module another global object than the one that the inspector sees.
    const global = runInThisContext('globalThis') as Record<symbol, unknown>;
    global[Symbol.for(BRIDGE)] = this.bridge;
    try {
      this.bridgeId = this.post<Runtime.EvaluateReturnType>('Runtime.evaluate', {
        expression: BRIDGE_IN_SCRIPT,
      }).result.objectId;
    } finally {
      Reflect.deleteProperty(global, Symbol.for(BRIDGE));
    }
  }

  remoteOf(value: object): Runtime.RemoteObject {
    this.bridge.value = value;
    return this.onBridge('function () { return this.value; }', []);
  }

  valueOf({ objectId }: Runtime.RemoteObject): unknown {
    this.onBridge('function (value) { this.value = value; }', [{ objectId }]);
    return this.bridge.value;
  }

  /** Includes the internal ones, such as `[[Scopes]]`. */
  propertiesOf(remote: Runtime.RemoteObject | undefined): Map<string, Runtime.RemoteObject | undefined> {
    if (!remote) return new Map();
    const { result, internalProperties = [] } = this.post<Runtime.GetPropertiesReturnType>('Runtime.getProperties', {
      objectId: remote.objectId,
      ownProperties: true,
    });
    return new Map([...result, ...internalProperties].map(({ name, value }) => [name, value]));
  }

  scriptOf(id: string): Script | undefined {
    if (!scripts.has(id)) {
      this.session.on('Debugger.scriptParsed', ({ params: { scriptId, url, sourceMapURL } }) => {
        if (!scripts.has(scriptId)) scripts.set(scriptId, { url, sourceMapURL });
      });
      // The debugger announces every script as it starts, and it is gone again before any of the port's code runs.
      this.post('Debugger.enable', {});
      this.post('Debugger.disable', {});
    }
    return scripts.get(id);
  }

  private onBridge(functionDeclaration: string, args: Runtime.CallArgument[]): Runtime.RemoteObject {
    const request = { objectId: this.bridgeId, functionDeclaration, arguments: args };
    return this.post<Runtime.CallFunctionOnReturnType>('Runtime.callFunctionOn', request).result;
  }

  /** Within a thread, the reply comes before `post` returns. */
  private post<Reply>(method: string, request: object): Reply {
    let reply: object | undefined;
    this.session.post(method, request, (error, result) => (reply = error ? undefined : result));
    if (reply === undefined) throw new Error(`the inspector did not answer ${method}`);
    return reply as Reply;
  }
}

/** Returns `undefined` where there is no inspector, as on other engines and under Node's permission model. */
function inspect<Answer>(question: (inspection: Inspection) => Answer | undefined): Answer | undefined {
  let session: Session | undefined;
  try {
    const inspector = createRequire(import.meta.url)('node:inspector') as { Session: typeof Session };
    session = new inspector.Session();
    session.connect();
    return question(new Inspection(session));
  } catch {
    return undefined;
  } finally {
    session?.disconnect();
  }
}

/** Returns where the function's parameters begin, in the script that the engine ran. */
export function positionOf(method: object): ScriptPosition | undefined {
  return inspect((inspection) => {
    const remote = inspection.propertiesOf(inspection.remoteOf(method)).get('[[FunctionLocation]]');
    if (!remote) return undefined;
    const { scriptId, lineNumber, columnNumber = 0 } = remote.value as Debugger.Location;
    const script = inspection.scriptOf(scriptId);
    return script && { script, line: lineNumber, column: columnNumber };
  });
}

/** Returns the function that `bind` was called on, if it was given no arguments to put first. */
export function boundTargetOf(method: object): object | undefined {
  return inspect((inspection) => {
    const properties = inspection.propertiesOf(inspection.remoteOf(method));
    const target = properties.get('[[TargetFunction]]');
    const hasArguments = inspection.propertiesOf(properties.get('[[BoundArgs]]')).has('0');
    return target && !hasArguments ? (inspection.valueOf(target) as object) : undefined;
  });
}

/** Returns the object or function that a name from outside a function stands for in it. Globals are left out. */
export function variableOf(method: object, name: string): unknown {
  return inspect((inspection) => {
    const scopes = inspection.propertiesOf(inspection.remoteOf(method)).get('[[Scopes]]');
    for (const scope of inspection.propertiesOf(scopes).values()) {
      if (scope?.subtype !== 'internal#scope' || scope.description === 'Global') continue;
      const variable = inspection.propertiesOf(scope).get(name);
      if (variable) return variable.objectId === undefined ? undefined : inspection.valueOf(variable);
    }
    return undefined;
  });
}
