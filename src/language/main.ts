import { createConnection, ProposedFeatures } from 'vscode-languageserver/node.js';
import { serve } from './editor/server.js';

serve(createConnection(ProposedFeatures.all));
